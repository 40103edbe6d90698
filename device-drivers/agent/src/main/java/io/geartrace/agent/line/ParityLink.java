package io.geartrace.agent.line;

import java.io.IOException;

/**
 * Seven data bits and parity over a link of eight plain bits, which is the same on the wire. A driver would drop a
 * byte with bad parity unseen, and 12.345 less a digit is still a number; here it becomes NUL, which readers refuse.
 */
final class ParityLink extends ForwardingLink {

    private final LineSettings.Parity parity;

    ParityLink(Link link, LineSettings.Parity parity) {
        super(link);
        this.parity = parity;
    }

    static boolean suits(LineSettings settings) {
        return settings.dataBits() == 7
                && (settings.parity() == LineSettings.Parity.EVEN || settings.parity() == LineSettings.Parity.ODD);
    }

    static byte withParity(int character, LineSettings.Parity parity) {
        int data = character & 0x7F;
        int bit = (Integer.bitCount(data) + (parity == LineSettings.Parity.ODD ? 1 : 0)) % 2;
        return (byte) (data | (bit << 7));
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        int count = super.read(buffer, timeoutMillis);
        for (int i = 0; i < count; i++) {
            buffer[i] = (byte) (buffer[i] == withParity(buffer[i], parity) ? buffer[i] & 0x7F : 0);
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        byte[] framed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            framed[i] = withParity(bytes[i], parity);
        }
        super.write(framed);
    }
}
