package io.geartrace.formats.sheet;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.geartrace.formats.Read;
import io.geartrace.formats.source.Bounds;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TraceSheetFormatTest {
    private static final String COLUMNS = "trace,tooth,flank,position,deviation\n";
    private static final String GEAR = """
            part,PN-100
            serial,0001
            measured_at,2026-03-02T07:15:40Z
            module,2.5
            teeth,5
            pressure_angle,20
            face_width,20
            convention,as-measured
            profile_from,5.0
            profile_to,7.0
            """;
    private static final String HOB = "kind,hob\nmodule,2\npressure_angle,20\nstarts,2\ngashes,12\nhob_diameter,70\n";

    /** Lines 12 to 17 and 18 to 23 are profiles, 24 to 28 the index. */
    private static final String SHEET = GEAR + COLUMNS + profile("left") + profile("right")
            + "index,1,left,,0.0\nindex,2,left,,1.5\nindex,3,left,,\nindex,4,left,,-2.5\nindex,5,left,,0.5\n";

    private static String profile(String flank) {
        return Stream.of("4.50,0.3", "5.00,-0.2", "5.75,", "6.50,1.1", "7.00,1.4", "7.50,2.0")
                .map(point -> "profile,1," + flank + "," + point + "\n")
                .collect(Collectors.joining());
    }

    private static Inspection withKeys(String keys) {
        return Read.one(keys + SHEET);
    }

    @Test
    void readsKeysAndTraces() {
        Inspection read = Read.one(SHEET);

        assertThat(read.header())
                .isEqualTo(new Header(
                        "PN-100", "0001", Instant.parse("2026-03-02T07:15:40Z"), null, null, null, null, null, false));
        assertThat(read.geometry()).isEqualTo(new GearGeometry(2.5, 5, 20, 0, null, 20, null, null, false));
        assertThat(read.setup().conventions()).isEqualTo(Conventions.AS_MEASURED);
        assertThat(read.setup().right().profile()).isEqualTo(new Range(5, 7));
        assertThat(read.traces())
                .startsWith(new Trace(
                        TraceKind.PROFILE,
                        1,
                        Flank.LEFT,
                        null,
                        false,
                        new double[] {4.5, 5, 5.75, 6.5, 7, 7.5},
                        new double[] {0.3, -0.2, Double.NaN, 1.1, 1.4, 2}))
                .endsWith(new Trace(
                        TraceKind.INDEX, 0, Flank.LEFT, null, false, new double[] {1, 2, 3, 4, 5}, new double[] {
                            0, 1.5, Double.NaN, -2.5, 0.5
                        }))
                .hasSize(3);
    }

    @Test
    void readsTheOptionalKeys() {
        Inspection read = withKeys("""
                simulated,true
                machine,Hobber 2
                helix_angle,15
                hand,left
                internal,yes
                profile_shift,-0.25
                root_diameter,18
                standard,ISO-1328-1:2013
                class,6
                tip_relief_from,7
                tip_relief_to,7.5
                ball_diameter,4
                span_teeth,2
                measured_span,11.25
                """);

        assertThat(read.header().simulated()).isTrue();
        assertThat(read.header().machine()).isEqualTo("Hobber 2");
        assertThat(read.geometry()).isEqualTo(new GearGeometry(2.5, 5, 20, -15, -0.25, 20, null, 18.0, true));
        var ranges = new Ranges(new Range(5, 7), new Range(7, 7.5), null, null);
        assertThat(read.setup())
                .isEqualTo(new Setup(
                        Conventions.AS_MEASURED, ranges, ranges, List.of(), null, 4.0, 2, "iso-1328-1:2013", "6"));
        assertThat(read.readings()).extracting(Reading::symbol, Reading::value).containsExactly(tuple("Wk", 11.25));
    }

    @Test
    void convertsInchesButNotTurnsOrDegrees() {
        Inspection gear = Read.one("""
                units,inch
                diametral_pitch,10
                teeth,20
                pressure_angle,20
                face_width,0.5
                trace,tooth,flank,position,deviation,at
                lead,1,left,0.1,2,0.25
                double-flank,,,90,-1,
                """);

        assertThat(gear.geometry()).isEqualTo(new GearGeometry(2.54, 20, 20, 0, null, 12.7, null, null, false));
        assertThat(gear.setup().conventions()).isEqualTo(Conventions.ISO);
        assertThat(gear.traces())
                .extracting(Trace::at, trace -> trace.positions()[0], trace -> trace.deviations()[0])
                .containsExactly(tuple(6.35, 2.54, 5.08), tuple(null, 90.0, -2.54));
    }

    @Test
    void readsAHob() {
        Inspection hob = Read.one(HOB + "hand,left\ngash_lead,7000\nsharpenings,3\n" + COLUMNS
                + "line-of-action,2,left,0,1\nhob-lead,,right,0.25,2\n");

        assertThat(hob.geometry()).isEqualTo(new HobGeometry(2, 20, 2, 12, 70, true, 7000.0, null, 3));
        assertThat(hob.traces()).extracting(Trace::label).containsExactly("line-of-action 2 left", "hob-lead 1 right");
        Read.refusal(HOB + COLUMNS + "hob-lead,3,left,0,1\n")
                .hasMessageContaining("line 8: the start must be a whole number from 1 to 2");
    }

    @ParameterizedTest
    @EnumSource
    void readsEveryKindOfTraceOnItsOwnKindOfPart(TraceKind kind) {
        boolean ofHob = kind.compareTo(TraceKind.LINE_OF_ACTION) >= 0;
        String table = COLUMNS + kind.code() + ",1,left,1,0.5\n";

        assertThat(Read.one((ofHob ? HOB : GEAR) + table).traces(kind).get(0).deviations())
                .containsExactly(0.5);
        Read.refusal((ofHob ? GEAR : HOB) + table).hasMessageContaining("belongs to a");
    }

    @Test
    void sortsInterleavedAndFallingRowsIntoTracesByTheirPlace() {
        Inspection read = Read.one(
                GEAR
                        + "trace,tooth,flank,position,deviation,at\nlead,1,L,9,1,5\nlead,1,L,9,2,6\nlead,1,L,1,3,5\nlead,1,L,1,4,6\n");

        assertThat(read.traces())
                .extracting(Trace::at, Trace::deviations)
                .containsExactly(tuple(5.0, new double[] {3, 1}), tuple(6.0, new double[] {4, 2}));
    }

    static Stream<String> ordinaryVariants() {
        return Stream.of(
                '\uFEFF' + SHEET.replace("\n", "\r\n"),
                SHEET.replace("\n", "\r"),
                SHEET.strip(),
                SHEET + "\u001A\u001A",
                SHEET.replace(',', '\t'),
                SHEET.replace(',', ';').replace('.', ','),
                "sep=;\n" + SHEET.replace(',', ';'),
                SHEET.replace(",", " , ").replace("\n", ",,\n,,,\n"),
                SHEET.replaceAll("[^,\n]+", "\"$0\""),
                SHEET.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
                SHEET.toUpperCase(Locale.ROOT).replace("FACE_WIDTH", "Face width"),
                SHEET.replace("-0.2", "\u22122E-1").replace("5.75,", "5.75,NaN"),
                SHEET.replace("2026-03-02T07:15:40Z", "02.03.2026 07:15:40"),
                "Gear report\n\n# a comment\nrows,17\n" + SHEET);
    }

    @ParameterizedTest
    @MethodSource("ordinaryVariants")
    void readsOrdinaryVariantsTheSame(String variant) {
        assertThat(Read.one(variant).withId("")).isEqualTo(Read.one(SHEET).withId(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module,2.5          | module,2,5           | line 4: module has two values
            module,2.5          | module,-2            | line 4: module must be above 0
            module,2.5          | ''                   | the key module is missing
            module,2.5          | module;2.5           | line 4: 'module;2.5' lacks the separator
            serial,0001         | helix_angel,15       | line 2: the key 'helix_angel' is unknown; did you mean helix_angle?
            serial,0001         | teeth,6              | line 5: teeth is '5' here and '6' on line 2
            serial,0001         | units,cm             | line 2: units 'cm' is not one of mm, inch
            serial,0001         | serial,00\u000701    | line 2: '00?01' holds a control character
            serial,0001         | sheet_version,2      | line 2: sheet_version is 2
            serial,0001         | rows,18              | line 28: the table has 17 rows where its key states 18
            2026-03-02T07:15:40Z | 02/03/2026 07:15    | line 3: the date '02/03/2026 07:15' may have the day or the month first
            profile_to,7.0      | profile_to,4         | line 10: profile_to must be greater
            6.50,1.1            | 6.50,1,1             | line 15: the row has more cells
            6.50,1.1            | 6.501.1              | line 15: the row ends before its deviation
            6.50,1.1            | 6.50,1.l             | line 15: the deviation '1.l' is not a number
            6.50,1.1            | 6.50,Infinity        | line 15: the deviation 'Infinity' is not a number
            6.50,1.1            | 6.50,"1,1"           | line 15: the deviation '1,1' does not fit
            6.50,1.1            | 6.50,-9999           | line 15: a deviation of -9999 µm is a placeholder
            6.50,1.1            | 5.75,1.1             | line 15: this profile trace goes from 5.75 on line 14 to 5.75
            6.50,1.1            | 6.50,"1.1            | line 15: a quotation mark
            1,left,6.50         | 1,lfet,6.50          | line 15: the flank 'lfet'
            1,left,6.50         | 6,left,6.50          | line 15: the tooth must be a whole number from 1 to 5
            index,4             | indx,4               | line 27: the trace 'indx' is unknown; did you mean index?
            index,4             | index,2              | line 27: this index trace goes from 2 on line 25 to 2
            """)
    void refusesAFaultByItsLine(String piece, String replacement, String message) {
        Read.refusal(edit(SHEET, piece, replacement)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace,tooth          | line 10
            profile,1,left,4.50  | line 11
            t,6.50,1.1           | line 15
            profile,1,right,7.00 | line 21
            index,4              | line 26
            0.5                  | line 28
            """)
    void refusesASheetThatIsCutOff(String before, String line) {
        int cut = before.equals("0.5") ? SHEET.lastIndexOf(before) : SHEET.indexOf(before);

        Read.refusal(SHEET.substring(0, cut)).hasMessageStartingWith(line + ":").hasMessageContaining("cut off");
    }

    @Test
    void refusesALastValueThatHasLostItsDecimals() {
        Read.refusal(SHEET.substring(0, SHEET.length() - 3)).hasMessageContainingAll("line 28", "cut off");
    }

    @Test
    void onlyWarnsOfAHobFlankWithFewerEdges() {
        String rows = "hob-lead,1,left,0,1\nhob-lead,1,left,1,1\nhob-lead,1,right,0,1\n";

        assertThat(Read.one(HOB + COLUMNS + rows).warnings())
                .singleElement()
                .asString()
                .contains("line 10", "may be cut off");
    }

    @Test
    void refusesASheetThatWasSentTwice() {
        Read.refusal(SHEET + SHEET).hasMessageContainingAll("line 29", "twice");
    }

    @Test
    void warnsOfAKeyThatItDoesNotKnow() {
        assertThat(withKeys("customer,ACME\n").warnings())
                .containsExactly("line 1: the key 'customer' is unknown and was passed over");
    }

    @Test
    void refusesMorePointsThanItsLimit() {
        String rows = IntStream.rangeClosed(0, Bounds.POINTS_PER_TRACE)
                .mapToObj(i -> "lead,1,l," + i + ",0\n")
                .collect(Collectors.joining());

        Read.refusal(GEAR + COLUMNS + rows).hasMessageContaining("more than 100000 points");
    }
}
