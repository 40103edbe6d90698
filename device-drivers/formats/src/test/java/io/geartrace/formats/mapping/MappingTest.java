package io.geartrace.formats.mapping;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Formats;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mappings and files are the examples of docs/mapping.md, taken from the page itself. */
class MappingTest {
    private static final List<String> BLOCKS = blocks();

    private final String pointMapping = BLOCKS.get(1);
    private final String points = BLOCKS.get(0);

    private static List<String> blocks() {
        try {
            return Pattern.compile("```(?:text|yaml)\n(.*?)```", Pattern.DOTALL)
                    .matcher(Files.readString(TestData.project("docs/mapping.md")))
                    .results()
                    .map(block -> block.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Inspection> read(String file, String mapping) {
        return Formats.read(
                file.getBytes(StandardCharsets.UTF_8),
                new ReadSettings("UTC", null, null, mapping, null, Header.EMPTY));
    }

    @Test
    void readsPointsWithTheirKeysUnitsAndSigns() {
        Inspection read = read(points, pointMapping).get(0);

        assertThat(read.header())
                .isEqualTo(new Header(
                        "PN-100", null, Instant.parse("2026-03-02T07:15:00Z"), null, null, null, null, null, false));
        assertThat(read.geometry()).isEqualTo(new GearGeometry(2, 30, 20, 0, null, 20, null, null, false));
        assertThat(read.setup().conventions()).isEqualTo(Conventions.AS_MEASURED);
        assertThat(read.traces()).extracting(Trace::label).containsExactly("profile 1 left", "lead 1 right");
        // At the reference diameter the roll length is r·sin α.
        assertThat(read.traces().get(0).positions()[1]).isCloseTo(30 * Math.sin(Math.toRadians(20)), within(1e-9));
        assertThat(read.traces().get(0).deviations()).startsWith(-1.2, 0.4).endsWith(Double.NaN);
        assertThat(read.traces().get(1).deviations()).containsExactly(0.3, 2.1);
    }

    @Test
    void readsAColumnForEachTraceFromTextWithNoHeading() {
        Inspection read = read(BLOCKS.get(2), BLOCKS.get(3)).get(0);

        assertThat(read.part()).isEqualTo("Sun gear 17");
        assertThat(read.geometry()).isEqualTo(new GearGeometry(2.54, 24, 20, 0, null, 25.4, null, null, false));
        assertThat(read.traces()).extracting(Trace::label).containsExactly("profile 1 left", "profile 1 right");
        assertThat(read.traces().get(1).positions()[0])
                .isCloseTo(30.48 * Math.cos(Math.toRadians(20)) * Math.toRadians(10), within(1e-9));
        assertThat(read.traces().get(1).deviations()).containsExactly(-1.27, 0, 2.54);
    }

    @Test
    void readsResultsWithTheirLimits() {
        assertThat(read(BLOCKS.get(4), BLOCKS.get(5)).get(0).readings())
                .containsExactly(
                        new Reading("fHa", Flank.LEFT, null, null, 3.1, "um", new Limits(-4.0, 6.0), false, null),
                        new Reading("Fr", null, null, null, 12.0, "um", Limits.atMost(22), true, null),
                        new Reading("Bore", null, null, null, 30.012, "mm", new Limits(30.0, 30.021), false, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MM", "mm.", "ｍｍ"})
    void knowsAUnitHoweverItIsTyped(String unit) {
        assertThat(read(edit(BLOCKS.get(4), ",mm,", "," + unit + ","), BLOCKS.get(5))
                        .get(0)
                        .readings()
                        .get(0)
                        .value())
                .isEqualTo(3.1);
    }

    @Test
    void aListedResultThatTheFileLacksIsAbsentAndNotForgotten() {
        String file = BLOCKS.get(4).replaceFirst("Runout.*\n", "");

        assertThat(read(file, BLOCKS.get(5)).get(0).readings())
                .extracting(Reading::symbol, Reading::value)
                .endsWith(tuple("Fr", null));
    }

    @Test
    void readsALogAsOneInspectionARowUnderIdsThatLast() {
        List<Inspection> read = read(BLOCKS.get(6), BLOCKS.get(7));

        assertThat(read)
                .extracting(
                        Inspection::part,
                        i -> i.header().serial(),
                        i -> i.header().measuredAt().toString())
                .containsExactly(
                        tuple("PN-100", "0001", "2026-03-02T07:15:00Z"),
                        tuple("PN-100", "0002", "2026-03-02T07:21:00Z"));
        assertThat(read.get(1).readings())
                .containsExactly(
                        new Reading("MdK", null, null, null, 65.118, "mm", new Limits(65.08, 65.15), false, null),
                        new Reading("Fid", null, null, null, 21.0, "um", Limits.atMost(30), false, null));
        assertThat(read(BLOCKS.get(6) + "2026-03-02,07:30,0003,65.120,20\n", BLOCKS.get(7)))
                .extracting(Inspection::id)
                .startsWith(read.get(0).id(), read.get(1).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ende         | ''           | line 11: the file lacks its closing line 'Ende'
            Modul;       | Mo?dul2;     | no line above the table has the label 'Modul'
            2,0 mm       | 2,0 in       | line 3: module is '2,0 in'
            F;1;RF;0     | G;1;RF;0     | line 10: the trace 'G' is unknown
            F;1;RF;0     | F;1;X;0      | line 10: the flank 'X' is unknown
            0,0012       | 0.0012       | line 7: in column Abw, the value '0.0012' does not fit
            58,0         | 50,0         | line 7: diameter 50.000 mm lies inside the base circle
            ;Weg;        | ;Pos;        | no row names the columns
            """)
    void refusesAFileThatDoesNotFit(String piece, String replacement, String message) {
        assertThatThrownBy(() -> read(edit(points, piece, replacement), pointMapping))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            negate:          | negat:        | did you mean 'negate'?
            unit: mm         | ''            | 'unit' is missing
            unit: mm         | unit: N       | use one of um, mm
            module:          | modul:        | did you mean 'module'?
            tooth: Zahn      | tooth: 2      | all by their numbers
            profile left     | profile top   | names no traces
            table: points    | table: log    | belongs to a table of points
            table: points    | version: 2    | up to version 1
            """)
    void refusesAFaultyMappingByItsLine(String piece, String replacement, String message) {
        assertThatThrownBy(() -> Mapping.parse(edit(pointMapping, piece, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the mapping: line ")
                .hasMessageContaining(message);
    }
}
