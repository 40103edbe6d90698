package io.geartrace.agent.framing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.Samples;
import io.geartrace.agent.line.Line;
import io.geartrace.agent.line.Link;
import io.geartrace.model.transfer.RawFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A line that plays given bytes and pauses on a clock of its own, and an inbox that keeps what a protocol hands over. */
final class Script implements Link, Inbox {
    static final Duration SILENCE = Duration.ofSeconds(2);

    record Received(String name, String text, @Nullable String fault) {}

    private sealed interface Step {}

    private record Bytes(ByteBuffer bytes) implements Step {}

    private record Wait(AtomicLong millis) implements Step {}

    private record Answer() implements Step {}

    final List<Received> received = new ArrayList<>();
    final List<Boolean> answered = new ArrayList<>();
    /** What was written, with an @ wherever a file was handed over, and _ and ^ for DTR. */
    final StringBuilder log = new StringBuilder();

    private final Deque<Step> steps = new ArrayDeque<>();
    private boolean written;
    private boolean diskFull;
    private boolean pseudo;
    private IOException end = new EOFException("the script ends");

    Script send(byte[] bytes) {
        if (bytes.length > 0) {
            steps.add(new Bytes(ByteBuffer.wrap(bytes)));
        }
        return this;
    }

    Script send(String text) {
        return send(Samples.ascii(text));
    }

    Script pause(long millis) {
        steps.add(new Wait(new AtomicLong(millis)));
        return this;
    }

    /** Stays silent until something is written. */
    Script answer() {
        steps.add(new Answer());
        return this;
    }

    Script unplug() {
        end = new IOException("unplugged");
        return this;
    }

    Script onPseudoTerminal() {
        pseudo = true;
        return this;
    }

    @Override
    public boolean holdsUnread() {
        return pseudo;
    }

    Script fillDisk() {
        diskFull = true;
        return this;
    }

    List<Received> run(Framing framing) {
        assertThatThrownBy(() -> framing.receive(new Line(this, () -> false), SILENCE, this))
                .isInstanceOf(IOException.class);
        return received;
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        Step step = steps.peek();
        if (step == null) {
            if (timeoutMillis == 0) {
                return 0;
            }
            throw end;
        }
        if (step instanceof Bytes next) {
            int count = Math.min(buffer.length, next.bytes().remaining());
            next.bytes().get(buffer, 0, count);
            if (!next.bytes().hasRemaining()) {
                steps.remove();
            }
            written = false;
            return count;
        }
        if (step instanceof Wait wait ? wait.millis().addAndGet(-timeoutMillis) < 0 : written) {
            steps.remove();
            return read(buffer, timeoutMillis);
        }
        return 0;
    }

    @Override
    public void write(byte[] bytes) {
        written = true;
        log.append(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    @Override
    public void dtr(boolean high) {
        written = true;
        log.append(high ? '^' : '_');
    }

    @Override
    public void accept(RawFile file, @Nullable String fault) throws IOException {
        if (diskFull) {
            throw new IOException("No space left on device");
        }
        log.append('@');
        received.add(new Received(file.name(), new String(file.bytes(), StandardCharsets.ISO_8859_1), fault));
    }

    @Override
    public void answering(boolean answers) {
        answered.add(answers);
    }

    @Override
    public void close() {}
}
