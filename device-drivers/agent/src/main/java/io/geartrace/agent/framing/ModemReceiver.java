package io.geartrace.agent.framing;

import io.geartrace.agent.line.Ascii;
import io.geartrace.agent.line.Line;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The receiving side of XMODEM and YMODEM, always ready for the next sender. The ACK of EOT is the promise that the file
 * is on disk. It answers only when the line is quiet: a sender that repeats itself, because it found old invitations in
 * its buffer or crossed a NAK, would otherwise get spare ACKs and take one for that promise.
 */
final class ModemReceiver {
    private static final Logger LOG = LoggerFactory.getLogger(ModemReceiver.class);
    private static final int TRIES = 10;
    /** Longer than a byte at 300 baud and a USB adapter's latency. */
    private static final Duration SETTLE = Duration.ofMillis(60);
    /** Fewer stray bytes are noise; more may be someone's measurement. */
    private static final int LEAST_STRAY_KEPT = 12;

    private final Line line;
    private final Duration silence;
    private final Duration gap;
    private final Inbox inbox;
    private final String invitations;
    private final ByteArrayOutputStream stray = new ByteArrayOutputStream();

    private @Nullable ModemFile file;
    /** Whether the latest file was stored whole, so that its EOT may be acknowledged again. */
    private boolean stored;
    /** Whether an EOT was questioned with NAK, and is awaited again. */
    private boolean questioned;
    /** Timeouts since the sender's last sign of life. */
    private int unanswered;

    private int failures;
    private int invited;

    ModemReceiver(Line line, Duration silence, Inbox inbox, String invitations) {
        this.line = line;
        this.silence = silence;
        this.gap = silence.dividedBy(2);
        this.inbox = inbox;
        this.invitations = invitations;
    }

    void run() throws IOException {
        try {
            invite();
            while (true) {
                step();
            }
        } catch (IOException lost) {
            abandon(String.valueOf(lost.getMessage()));
            keepStray();
            throw lost;
        }
    }

    private void step() throws IOException {
        int next = line.peek(file == null ? gap : silence);
        if (next == Line.SILENCE) {
            unanswered++;
            retry("the sender fell silent");
            return;
        }
        var raw = new ByteArrayOutputStream();
        Block block = Block.read(line, gap, file == null || file.last().crc(), raw);
        if (block != null && isQuietAfter(block)) {
            take(block);
        } else if (block != null && line.peek(Duration.ZERO) == next && block.number() <= 1) {
            LOG.debug("The sender repeats block {} unasked", block.number());
        } else if (next == Ascii.EOT
                && line.peek(file != null && file.looksComplete() ? Duration.ZERO : SETTLE) == Line.SILENCE) {
            end();
        } else {
            discard(raw);
        }
    }

    private boolean isQuietAfter(Block block) throws IOException {
        boolean crossed = unanswered > 0 || (file == null && !block.crc());
        return line.peek(crossed ? SETTLE : Duration.ZERO) == Line.SILENCE;
    }

    private void take(Block block) throws IOException {
        unanswered = 0;
        questioned = false;
        stored = false;
        if (file != null && file.continuesWith(block)) {
            if (!file.hasRoomFor(block)) {
                cancel("the file is larger than " + Transfer.MAX_BYTES + " bytes");
                return;
            }
            file.add(block);
        } else if (block.number() <= 1 && (file == null || !block.repeats(file.last()))) {
            abandon("the sender began anew");
            if (stray.size() > TRIES * Block.LONGEST) {
                keepStray();
            }
            stray.reset();
            // A header with no name ends a YMODEM batch.
            file = block.number() == 0 && block.data()[0] == Ascii.NUL ? null : new ModemFile(block);
        } else if (file == null || !block.repeats(file.last())) {
            if (file == null) {
                inbox.accept(
                        new RawFile("", block.data()),
                        "the start is missing: the first block to come was number " + block.number());
            }
            cancel("block " + block.number() + " came out of turn");
            return;
        }
        failures = 0;
        line.write(Ascii.ACK);
        if (file != null && file.awaitsData()) {
            line.write((byte) (block.crc() ? 'C' : Ascii.NAK));
        }
    }

    private void end() throws IOException {
        ModemFile whole = file;
        if (whole == null) {
            // Our ACK was lost, or this ends a file that we never stored and must not acknowledge.
            if (stored) {
                line.write(Ascii.ACK);
            }
            return;
        }
        if (!whole.looksComplete() && !questioned) {
            // One noisy byte must not end a file early.
            questioned = true;
            line.write(Ascii.NAK);
            return;
        }
        String shortfall = whole.shortfall();
        file = null;
        inbox.accept(whole.content(), shortfall);
        // While the disk was full, the sender may have repeated its EOT.
        while (line.peek(Duration.ZERO) == Ascii.EOT) {
            line.read(Duration.ZERO);
        }
        stored = shortfall == null;
        invited = 0;
        line.write(stored ? new byte[] {Ascii.ACK} : new byte[] {Ascii.CAN, Ascii.CAN});
        unanswered = 0;
        invite();
    }

    /** Lets a damaged block, or whatever else this is, run out before the sender is asked again. */
    private void discard(ByteArrayOutputStream raw) throws IOException {
        int most = file == null ? Transfer.MAX_BYTES - stray.size() : TRIES * Block.LONGEST;
        try {
            for (int value; raw.size() < most && (value = line.read(gap)) != Line.SILENCE; ) {
                raw.write(value);
            }
        } finally {
            if (file == null && !cancels(raw)) {
                raw.writeTo(stray);
            }
        }
        unanswered = 0;
        if (cancels(raw)) {
            abandon("the sender cancelled");
        } else if (raw.size() > Block.LONGEST * 2 && file == null) {
            keepStray();
        }
        if (raw.size() >= LEAST_STRAY_KEPT && !isOnly(raw, Ascii.EOT)) {
            stored = false;
        }
        retry("a block stayed damaged in " + TRIES + " tries");
    }

    /** Two CANs cancel; senders add more, and backspaces to wipe them off a terminal. */
    private static boolean cancels(ByteArrayOutputStream raw) {
        return raw.size() < 64 && raw.toString(StandardCharsets.ISO_8859_1).matches("\\x04*\\x18{2,}\\x08*");
    }

    private static boolean isOnly(ByteArrayOutputStream raw, byte value) {
        return raw.toString(StandardCharsets.ISO_8859_1).chars().allMatch(c -> c == value);
    }

    private void retry(String finalCause) throws IOException {
        if (file == null) {
            if (unanswered >= TRIES / 2 || stray.size() > Transfer.MAX_BYTES / 2) {
                keepStray();
            }
            if (isTimeToInvite()) {
                invite();
            }
        } else if (++failures >= TRIES) {
            cancel(finalCause);
        } else {
            line.write((byte) (file.awaitsData() && file.last().crc() ? 'C' : Ascii.NAK));
        }
    }

    /**
     * Where unread invitations pile up, a sender that does not clear them takes each for a NAK, and sx gives up at the
     * tenth. There they thin out, to one in half the minute that a sender waits.
     */
    private boolean isTimeToInvite() {
        return !line.holdsUnread() || Set.of(0, 2, 6, 14).contains(unanswered) || unanswered % 30 == 0;
    }

    private void invite() throws IOException {
        line.write((byte) invitations.charAt(invited));
        invited = (invited + 1) % invitations.length();
    }

    private void cancel(String cause) throws IOException {
        abandon(cause);
        line.write(Ascii.CAN, Ascii.CAN, Ascii.CAN);
    }

    private void abandon(String cause) throws IOException {
        ModemFile part = file;
        file = null;
        invited = 0;
        if (part != null) {
            inbox.accept(part.content(), "cut off after " + part.received() + " bytes: " + cause);
        }
    }

    private void keepStray() throws IOException {
        byte[] bytes = stray.toByteArray();
        stray.reset();
        if (bytes.length >= LEAST_STRAY_KEPT) {
            inbox.accept(
                    new RawFile("", bytes),
                    bytes.length + " bytes came that hold no sound XMODEM block; check the protocol and the baud rate"
                            + " with 'agent listen'");
        }
    }
}
