package io.geartrace.agent.framing;

import io.geartrace.agent.line.Ascii;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file as its XMODEM or YMODEM blocks come in. */
final class ModemFile {
    private static final Pattern HEADER = Pattern.compile("([^\\x00]*)\\x00(\\d{1,18})?.*", Pattern.DOTALL);
    private static final long UNKNOWN = -1;

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final String name;
    private final long size;

    private Block last;

    /** Starts with YMODEM's block 0, which holds the name and the size, or with XMODEM's block 1. */
    ModemFile(Block first) {
        boolean announced = first.number() == 0;
        Matcher header = HEADER.matcher(announced ? new String(first.data(), StandardCharsets.UTF_8) : "");
        boolean named = header.matches();
        name = named ? header.group(1).replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cntrl}", "") : "";
        size = named && header.group(2) != null ? Long.parseLong(header.group(2)) : UNKNOWN;
        last = first;
        if (!announced) {
            data.writeBytes(first.data());
        }
    }

    /** Whether YMODEM's header has come, and no data yet. */
    boolean awaitsData() {
        return data.size() == 0;
    }

    Block last() {
        return last;
    }

    boolean continuesWith(Block block) {
        return block.number() == (last.number() + 1) % 256 && (awaitsData() || block.crc() == last.crc());
    }

    boolean hasRoomFor(Block block) {
        return data.size() + block.data().length <= Transfer.MAX_BYTES;
    }

    void add(Block block) {
        data.writeBytes(block.data());
        last = block;
    }

    /** Whether the file is seen to be whole: by its stated size, or by the padding of its last block. */
    boolean looksComplete() {
        byte[] end = last.data();
        return size != UNKNOWN
                ? data.size() >= size
                : end[end.length - 1] == Ascii.SUB && end[end.length - 2] == Ascii.SUB;
    }

    @Nullable
    String shortfall() {
        return data.size() < size ? "cut off: " + data.size() + " of the announced " + size + " bytes came" : null;
    }

    int received() {
        return data.size();
    }

    /** The bytes less their padding, so that they equal the sender's file. */
    RawFile content() {
        byte[] bytes = data.toByteArray();
        return new RawFile(
                name, Arrays.copyOf(bytes, size == UNKNOWN ? unpadded(bytes) : (int) Math.min(size, bytes.length)));
    }

    /** The padding is SUB. Some senders use NUL, which can be told from the content only where that has none. */
    private static int unpadded(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && (bytes[end - 1] == Ascii.SUB || bytes[end - 1] == Ascii.NUL)) {
            end--;
        }
        if (end > 0 && IntStream.range(0, end).noneMatch(i -> bytes[i] == Ascii.NUL)) {
            return end;
        }
        end = bytes.length;
        while (end > 0 && bytes[end - 1] == Ascii.SUB) {
            end--;
        }
        return end;
    }
}
