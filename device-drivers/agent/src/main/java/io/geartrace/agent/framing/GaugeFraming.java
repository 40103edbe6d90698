package io.geartrace.agent.framing;

import io.geartrace.agent.line.Ascii;
import io.geartrace.agent.line.Line;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.formats.gauge.Reply;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.RawFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's records, one to a line: pushed by its data key or foot switch, and also asked for if a poll is set.
 *
 * @param poll the time from one round of requests to the next
 */
public record GaugeFraming(
        GaugeProtocol protocol,
        List<Integer> channels,
        @Nullable Duration poll) implements Framing {
    public GaugeFraming {
        channels = List.copyOf(channels);
    }

    @Override
    public String code() {
        return protocol.code();
    }

    @Override
    public void receive(Line line, Duration silence, Inbox inbox) throws IOException {
        List<GaugeProtocol.Request> requests = protocol.requests(channels);
        String[] previous = new String[requests.size()];
        long due = System.nanoTime();
        while (true) {
            if (poll != null && System.nanoTime() - due >= 0) {
                due = System.nanoTime() + poll.toNanos();
                inbox.answering(ask(line, silence, inbox, requests, previous));
            }
            Duration wait = poll == null
                    ? silence
                    : Duration.ofNanos(Math.max(0, due - System.nanoTime())).plusMillis(1);
            String record = next(line, wait, silence, inbox);
            if (record != null) {
                hand(inbox, record);
            }
        }
    }

    private boolean ask(
            Line line, Duration silence, Inbox inbox, List<GaugeProtocol.Request> requests, String[] previous)
            throws IOException {
        boolean answered = true;
        for (int i = 0; i < requests.size(); i++) {
            if (requests.get(i) instanceof GaugeProtocol.Request.Send send) {
                line.write(send.text().getBytes(StandardCharsets.US_ASCII));
            } else if (requests.get(i) instanceof GaugeProtocol.Request.DropDtr drop) {
                line.dropDtr(drop.time());
            }
            String reply = next(line, silence, silence, inbox);
            if (reply == null) {
                answered = false;
                continue;
            }
            // A gauge that is switched off gives one error all night, and the quarantine needs it once.
            if (!reply.equals(previous[i]) || holdsValue(reply)) {
                hand(inbox, reply);
            }
            previous[i] = reply;
        }
        return answered;
    }

    private boolean holdsValue(String record) {
        try {
            return protocol.parse(record.replaceFirst("[\r\n]\\z", "")).stream()
                    .anyMatch(Reply.Value.class::isInstance);
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** The next record with its line end, or without one if it broke off; null if none begins in time. */
    private @Nullable String next(Line line, Duration wait, Duration silence, Inbox inbox) throws IOException {
        var record = new StringBuilder();
        try {
            while (record.length() < Gauges.MAX_RECORD_BYTES) {
                int value = line.read(record.isEmpty() ? wait : silence);
                if (value == Line.SILENCE) {
                    break;
                }
                if (value == '\r' || value == '\n') {
                    if (!record.toString().isBlank() && !protocol.isGreeting(record.toString())) {
                        return record.append((char) value).toString();
                    }
                    record.setLength(0);
                } else if (!record.isEmpty() || (value != Ascii.XON && value != Ascii.XOFF)) {
                    record.append((char) value);
                }
            }
        } catch (IOException lost) {
            if (isMoreThanNoise(record)) {
                hand(inbox, record.toString());
            }
            throw lost;
        }
        return isMoreThanNoise(record) ? record.toString() : null;
    }

    private static boolean isMoreThanNoise(StringBuilder record) {
        return record.chars().anyMatch(c -> c > ' ' && c != 0xFF);
    }

    private static void hand(Inbox inbox, String record) throws IOException {
        boolean whole = record.endsWith("\r") || record.endsWith("\n");
        inbox.accept(
                new RawFile("", record.getBytes(StandardCharsets.ISO_8859_1)),
                whole ? null : "cut off: no line end came after " + record.length() + " bytes of a gauge's record");
    }
}
