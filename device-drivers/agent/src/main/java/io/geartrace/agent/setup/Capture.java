package io.geartrace.agent.setup;

import io.geartrace.agent.line.ForwardingLink;
import io.geartrace.agent.line.Link;
import io.geartrace.agent.spool.Disk;
import io.geartrace.model.InputException;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A recording of a line, as text: a version line, then one event a line, such as {@code 1520 < 48454144}. That is the
 * milliseconds since the start, {@code <} for received or {@code >} for sent, and the bytes in hex.
 */
final class Capture {
    private static final String VERSION = "geartrace capture 1";
    private static final Pattern EVENT = Pattern.compile("(\\d{1,12}) ([<>]) (\\p{XDigit}+)");
    /** A replay ends in this much silence, so that every timeout of a protocol runs out as it did. */
    private static final int SILENCES_AT_END = 12;

    private record Event(long millis, ByteBuffer bytes) {}

    private Capture() {}

    /** A link that writes down all that passes. Each event is flushed, as a recording usually ends by Ctrl-C. */
    static Link record(Link link, BufferedWriter out, String source) throws IOException {
        out.write(VERSION + "\n# " + source + "\n");
        out.flush();
        return new Recording(link, out);
    }

    /** A link that gives the recorded bytes with their pauses, on a clock of its own and so at once. */
    static Link replay(Path file, Duration silence) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + Disk.cause(e), e);
        }
        if (lines.isEmpty() || !lines.get(0).strip().equals(VERSION)) {
            throw new InputException(file + " is not a capture: it does not begin with '" + VERSION + "'");
        }
        Deque<Event> events = new ArrayDeque<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher event = EVENT.matcher(line);
            if (!event.matches() || event.group(3).length() % 2 != 0) {
                throw InputException.atLine(i + 1, "an event reads like '1520 < 48454144'")
                        .in(file.toString());
            }
            if (event.group(2).equals("<")) {
                events.add(new Event(
                        Long.parseLong(event.group(1)),
                        ByteBuffer.wrap(HexFormat.of().parseHex(event.group(3)))));
            }
        }
        return new Replay(events, silence.toMillis() * SILENCES_AT_END);
    }

    private static final class Recording extends ForwardingLink {

        private final BufferedWriter out;
        private final long start = System.nanoTime();
        private long earliest;

        Recording(Link link, BufferedWriter out) {
            super(link);
            this.out = out;
        }

        @Override
        public int read(byte[] buffer, int timeoutMillis) throws IOException {
            int count = super.read(buffer, timeoutMillis);
            if (count > 0) {
                note('<', buffer, count);
            }
            return count;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            super.write(bytes);
            note('>', bytes, bytes.length);
            // An answer to these bytes must not seem to have been there before them.
            earliest++;
        }

        private void note(char direction, byte[] bytes, int count) throws IOException {
            earliest = Math.max(earliest, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            out.write(earliest + " " + direction + " " + HexFormat.of().formatHex(bytes, 0, count) + "\n");
            out.flush();
        }
    }

    private static final class Replay implements Link {
        private final Deque<Event> events;
        private final long longestPause;
        private long now;
        private long lastEvent;

        Replay(Deque<Event> events, long longestPause) {
            this.events = events;
            this.longestPause = longestPause;
        }

        @Override
        public int read(byte[] buffer, int timeoutMillis) throws IOException {
            Event next = events.peek();
            if (now - lastEvent > longestPause) {
                if (next == null) {
                    throw new EOFException("the capture ends");
                }
                now = Math.max(now, next.millis());
            }
            if (next == null || next.millis() > now + timeoutMillis) {
                now += timeoutMillis;
                return 0;
            }
            now = Math.max(now, next.millis());
            lastEvent = now;
            int count = Math.min(buffer.length, next.bytes().remaining());
            next.bytes().get(buffer, 0, count);
            if (!next.bytes().hasRemaining()) {
                events.remove();
            }
            return count;
        }

        @Override
        public void write(byte[] bytes) {
            // The sender's answers are in the recording already.
        }

        @Override
        public void close() {}
    }
}
