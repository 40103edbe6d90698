package io.geartrace.agent.setup;

import io.geartrace.agent.line.Ascii;
import io.geartrace.agent.line.ForwardingLink;
import io.geartrace.agent.line.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;

/** Shows the start of each burst of bytes as it arrives, with advice if the line's settings look wrong. */
final class Tap extends ForwardingLink {
    private static final int SAMPLE = 512;
    private static final int LINES_SHOWN = 4;
    private static final int WIDTH = 96;

    private final PrintWriter out;
    private final Duration silence;
    private final boolean blocksExpected;
    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    private boolean shown;
    private long quietMillis;

    Tap(Link link, PrintWriter out, Duration silence, boolean blocksExpected) {
        super(link);
        this.out = out;
        this.silence = silence;
        this.blocksExpected = blocksExpected;
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        int count = super.read(buffer, timeoutMillis);
        quietMillis = count == 0 ? quietMillis + timeoutMillis : 0;
        if (!shown) {
            sample.write(buffer, 0, Math.min(count, SAMPLE - sample.size()));
        }
        if (quietMillis >= silence.toMillis()) {
            endBurst();
        } else if (sample.size() == SAMPLE) {
            show();
        }
        return count;
    }

    /** Shows what has not been shown yet; the next byte starts a new burst. */
    void endBurst() {
        show();
        shown = false;
    }

    private void show() {
        byte[] bytes = sample.toByteArray();
        sample.reset();
        boolean block = blocksExpected && bytes.length > 0 && (bytes[0] == Ascii.SOH || bytes[0] == Ascii.STX);
        if (bytes.length == 0) {
            return;
        }
        shown = true;
        out.println("Arriving:");
        for (String line : new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=\n|\r(?!\n))", LINES_SHOWN + 1)) {
            if (!line.isEmpty()) {
                out.println("  | " + visible(line.replaceFirst("(?s)(\n|\r(?!\n)).*", "$1")));
            }
        }
        if (!block) {
            Diagnosis.of(bytes).ifPresent(advice -> out.println("  " + advice));
        }
        out.flush();
    }

    /** No byte from the line reaches the terminal as a control code. */
    private static String visible(String line) {
        var text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (text.length() >= WIDTH) {
                return text + "...";
            }
            char c = line.charAt(i);
            text.append(
                    switch (c) {
                        case '\r' -> "<CR>";
                        case '\n' -> "<LF>";
                        default ->
                            c < ' ' || c > '~' ? String.format(Locale.ROOT, "<%02X>", (int) c) : String.valueOf(c);
                    });
        }
        return text.toString();
    }

    @Override
    public void close() {
        show();
        super.close();
    }
}
