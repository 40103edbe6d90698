package io.geartrace.app.fuzz;

import io.geartrace.agent.line.Link;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An input as several files, or as a line that pauses between them. */
final class Pieces implements Link {
    /** ASCII's record separator. */
    static final String SEPARATOR = "\u001E";

    static final int PAUSE_MILLIS = 100;

    private final Iterator<byte[]> pieces;
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private int pause;

    Pieces(byte[] input) {
        pieces = of(input, 0).iterator();
    }

    /** The last of {@code most} pieces is all the rest, so it may hold any byte; 0 sets no limit. */
    static List<byte[]> of(byte[] input, int most) {
        return Stream.of(new String(input, StandardCharsets.ISO_8859_1).split(SEPARATOR, most == 0 ? -1 : most))
                .map(piece -> piece.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    static byte[] join(byte[]... pieces) {
        return Stream.of(pieces)
                .map(piece -> new String(piece, StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining(SEPARATOR))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws EOFException {
        if (!piece.hasRemaining()) {
            pause -= timeoutMillis;
            if (pause >= 0) {
                return 0;
            }
            if (!pieces.hasNext()) {
                throw new EOFException("the input ends");
            }
            piece = ByteBuffer.wrap(pieces.next());
            pause = PAUSE_MILLIS;
        }
        int count = Math.min(buffer.length, piece.remaining());
        piece.get(buffer, 0, count);
        return count;
    }

    @Override
    public void write(byte[] bytes) {}

    @Override
    public void close() {}
}
