package io.geartrace.simulator.line;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;

/** The ways in which a tester sends a file down a serial line. */
public enum Sender {
    /** The bytes as they are, pausing between XOFF and XON, then EOT. */
    TEXT,
    /** Blocks of 128 bytes, with a checksum or CRC-16 as the receiver asks. */
    XMODEM,
    /** Blocks of 1024 bytes where the receiver asks for CRC-16. */
    XMODEM_1K;

    private static final byte EOT = 0x04;
    private static final byte XON = 0x11;
    private static final byte XOFF = 0x13;
    private static final int CHUNK = 512;
    private static final Duration PAUSE_PATIENCE = Duration.ofSeconds(60);

    /** Returns once the file is written (text) or acknowledged (XMODEM). */
    public void send(PseudoTerminal line, byte[] file) throws IOException {
        if (this == TEXT) {
            sendText(line, file);
        } else {
            new XmodemTransfer(line).send(file, this == XMODEM_1K);
        }
    }

    private static void sendText(PseudoTerminal line, byte[] file) throws IOException {
        for (int from = 0; from < file.length; from += CHUNK) {
            boolean paused = paused(line.read(CHUNK, Duration.ZERO), false);
            while (paused) {
                byte[] answer = line.read(CHUNK, PAUSE_PATIENCE);
                if (answer.length == 0) {
                    throw new IOException("the receiver on " + line.path() + " sent XOFF and no XON");
                }
                paused = paused(answer, true);
            }
            line.write(Arrays.copyOfRange(file, from, Math.min(file.length, from + CHUNK)));
        }
        line.write(new byte[] {EOT});
    }

    private static boolean paused(byte[] received, boolean before) {
        boolean paused = before;
        for (byte b : received) {
            paused = b == XOFF || (paused && b != XON);
        }
        return paused;
    }
}
