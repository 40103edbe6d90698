package io.geartrace.simulator.line;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;

/** The sending side of one XMODEM transfer. */
final class XmodemTransfer {
    private static final byte SOH = 0x01;
    private static final byte STX = 0x02;
    private static final byte EOT = 0x04;
    private static final byte ACK = 0x06;
    private static final byte NAK = 0x15;
    private static final byte CAN = 0x18;
    private static final byte PADDING = 0x1A;
    private static final byte WANTS_CRC = 'C';
    private static final int TRIES = 10;
    private static final Duration START_PATIENCE = Duration.ofSeconds(60);
    private static final Duration ANSWER_PATIENCE = Duration.ofSeconds(10);

    private final PseudoTerminal line;

    XmodemTransfer(PseudoTerminal line) {
        this.line = line;
    }

    void send(byte[] file, boolean longBlocks) throws IOException {
        boolean crc = awaitInvitation() == WANTS_CRC;
        int size = longBlocks && crc ? 1024 : 128;
        for (int from = 0, number = 1; from < file.length; from += size, number++) {
            byte[] data = Arrays.copyOfRange(file, from, from + size);
            Arrays.fill(data, Math.min(size, file.length - from), size, PADDING);
            deliver(block(number, data, crc), "block " + number, number > 1);
        }
        deliver(new byte[] {EOT}, "the end of the file", file.length > 0);
    }

    /** An idle receiver repeats its invitation, so many may be waiting: the last one counts. */
    private byte awaitInvitation() throws IOException {
        byte invitation = 0;
        while (true) {
            byte[] received = line.read(4096, invitation == 0 ? START_PATIENCE : Duration.ZERO);
            if (received.length == 0) {
                if (invitation == 0) {
                    throw new IOException("no XMODEM receiver answers on " + line.path());
                }
                return invitation;
            }
            for (byte b : received) {
                invitation = b == NAK || b == WANTS_CRC ? b : invitation;
            }
        }
    }

    private static byte[] block(int number, byte[] data, boolean crc) {
        ByteBuffer block = ByteBuffer.allocate(data.length + (crc ? 5 : 4));
        block.put(data.length == 128 ? SOH : STX)
                .put((byte) number)
                .put((byte) ~number)
                .put(data);
        int sum = 0;
        int remainder = 0;
        for (byte b : data) {
            sum += b;
            remainder ^= (b & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                remainder = (remainder & 0x8000) != 0 ? (remainder << 1) ^ 0x1021 : remainder << 1;
            }
        }
        return (crc ? block.putShort((short) remainder) : block.put((byte) sum)).array();
    }

    private void deliver(byte[] frame, String what, boolean underWay) throws IOException {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            line.write(frame);
            if (acknowledged(underWay)) {
                return;
            }
        }
        throw new IOException("the receiver on " + line.path() + " did not accept " + what);
    }

    private boolean acknowledged(boolean underWay) throws IOException {
        long deadline = System.nanoTime() + ANSWER_PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            for (byte answer : line.read(1, ANSWER_PATIENCE)) {
                if (answer == CAN) {
                    throw new IOException("the receiver on " + line.path() + " cancelled the transfer");
                }
                if (answer == WANTS_CRC && underWay) {
                    throw new IOException("the receiver on " + line.path() + " has started anew");
                }
                if (answer == ACK || answer == NAK) {
                    return answer == ACK;
                }
            }
        }
        return false;
    }
}
