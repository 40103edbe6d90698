package io.geartrace.model.transfer;

import io.geartrace.model.Sha256;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes as a tester sent them. The array is shared, not copied. The name is empty where the transport has none. */
@SuppressWarnings("ArrayRecordComponent") // Evidence is bytes; equality is by content.
public record RawFile(String name, byte[] bytes) {
    public String sha256() {
        return Sha256.of(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RawFile that && name.equals(that.name) && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(bytes));
    }

    @Override
    public String toString() {
        return name + " (" + bytes.length + " bytes)";
    }
}
