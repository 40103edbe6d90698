package io.geartrace.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;

/** Reads test input as a station in UTC would. */
public final class Read {
    public static final ReadSettings UTC = ReadSettings.inZone(ZoneOffset.UTC);

    private Read() {}

    public static String data(String name) {
        return new String(TestData.bytes(name), StandardCharsets.UTF_8);
    }

    public static List<Inspection> all(String text) {
        return Formats.read(text.getBytes(StandardCharsets.UTF_8), UTC);
    }

    public static Inspection one(String text) {
        List<Inspection> inspections = all(text);
        assertThat(inspections).hasSize(1);
        return inspections.get(0);
    }

    /** Files of the test data, as one transfer. */
    public static List<Inspection> files(String... names) {
        List<RawFile> files = Stream.of(names)
                .map(name -> new RawFile(name, TestData.bytes(name)))
                .toList();
        return Formats.read(Transfer.of("test", Instant.EPOCH, Origin.LIVE, files, UTC));
    }

    public static AbstractThrowableAssert<?, ? extends Throwable> refusal(String text) {
        return assertThatThrownBy(() -> all(text)).isInstanceOf(InputException.class);
    }

    /** The text with the first occurrence of a piece replaced; the piece must be there. */
    public static String edit(String text, String piece, String replacement) {
        int at = text.indexOf(piece);
        assertThat(at).as("place of %s", piece).isNotNegative();
        return text.substring(0, at) + replacement + text.substring(at + piece.length());
    }
}
