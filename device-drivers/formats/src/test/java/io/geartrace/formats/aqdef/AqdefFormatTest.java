package io.geartrace.formats.aqdef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.geartrace.formats.Formats;
import io.geartrace.formats.Read;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, | stands for a line end, ~ for the separator of fields and ^ for that of characteristics. */
class AqdefFormatTest {
    private static final String ONE = "K0100 1|K1001 P|K2002 Bore|K2142 mm|";
    private static final String TWO = "K0100 2|K1001 P|K2002/1 Bore|K2110/1 1|K2002/2 Width|K2111/2 9|";

    private static String file(String text) {
        return text.replace("|", "\r\n").replace('~', '\u0014').replace('^', '\u000F');
    }

    private static List<Inspection> read(String text) {
        return Read.all(file(text));
    }

    private static Reading reading(String text) {
        return Read.one(file(text)).readings().get(0);
    }

    private static String values(String text) {
        return read(text).stream()
                .map(i -> i.readings().stream().map(Reading::value).toList())
                .toList()
                .toString();
    }

    @Test
    void anEmptyValueWithAttribute255TakesItsPlaceAndItsFields() {
        List<Inspection> read = read(ONE + "K0001 1.5|K0014 A|K0001|K0002 255|K0014 B|K0001 1.7|K0014 C|");

        assertThat(read)
                .extracting(i -> i.header().serial(), i -> i.readings().get(0).value())
                .containsExactly(tuple("A", 1.5), tuple("B", null), tuple("C", 1.7));
    }

    @Test
    void anAttributeCharacteristicHasItsOwnFieldsInAValueLine() {
        Inspection read = Read.one(file(
                "K0100 2|K1001 P|K2002/1 Nicks|K2004/1 1|K2002/2 Bore|50000~3~0~0~01.02.2024/07:00:00~~#L7^4.5~0|"));

        assertThat(read.readings())
                .extracting(Reading::value, Reading::note)
                .containsExactly(tuple(3.0, "defects in a sample of 50"), tuple(4.5, null));
        assertThat(read.header().measuredAt()).isEqualTo("2024-02-01T07:00:00Z");
        assertThat(read.header().lot()).isEqualTo("L7");
    }

    @ParameterizedTest
    @CsvSource({
        "15.02.24/07:46:31,2024-02-15T07:46:31Z", "15.02.96/07:46,1996-02-15T07:46:00Z",
                "5.7.2006/10:48:9,2006-07-05T10:48:09Z",
        "16.03.2026 05:09:14,2026-03-16T05:09:14Z", "04/16/2007,2007-04-16T00:00:00Z",
                "4/5/07/1:02:03pm,2007-04-05T13:02:03Z",
        "24-02-15.07:46:31,2024-02-15T07:46:31Z", "2024-2-15/7:46,2024-02-15T07:46:00Z",
                "2024-02-15T07:46:31+01:00,2024-02-15T06:46:31Z"
    })
    void readsEveryDateSpellingAndTwoDigitYears(String text, Instant expected) {
        assertThat(read(ONE + "K0001 1|K0004 " + text + "|").get(0).header().measuredAt())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsUtf8AndOtherEncodings(String encoding) {
        byte[] bytes = file("K0100 1|K1001 Gehäuse|K2002 Rauheit|K2142 µm|3.2|").getBytes(Charset.forName(encoding));
        Inspection read = Formats.read(bytes, Read.UTC).get(0);

        assertThat(read.part()).isEqualTo("Gehäuse");
        assertThat(read.readings().get(0).unit()).isEqualTo("um");
    }

    @Test
    void readsValueLinesWithNoAttributeField() {
        assertThat(values(TWO + "1.5^2,5|2.49880000000000E+0002^3|")).isEqualTo("[[1.5, 2.5], [249.88, 3.0]]");
    }

    @Test
    void readsGapsAndZeroInIndices() {
        String described = "K0100 2|K1001 P|K2142/0 mm|K2002/2 Bore|K2002/5 Width|K2142/5 cm|";

        assertThat(Read.one(file(described + "K0001/5 2|K0001/2 1|")).readings())
                .extracting(Reading::symbol, Reading::value, Reading::unit)
                .containsExactly(tuple("Bore", 1.0, "mm"), tuple("Width", 2.0, "cm"));
        assertThat(values(described + "1^2|^3^^^4|")).isEqualTo("[[1.0, 2.0], [3.0, 4.0]]");
        assertThat(read(described + "1^2|K0014/0 A|3^4|K0014/0 B|"))
                .extracting(i -> i.header().serial())
                .containsExactly("A", "B");
    }

    @Test
    void neverCountsTheZeroOfAFillerOrAValueMarkedInvalid() {
        assertThat(values(TWO + "0.0~256^2~0|0.0~256^0.0~256|7~129^8~290|")).isEqualTo("[[2.0], [null, null]]");
    }

    @Test
    void readsValueLinesThatLackTheSeparatorOfCharacteristics() {
        assertThat(values(TWO + "1.5~0~01.02.2024/07:00:00~2.5~0~01.02.2024/07:00:01|"))
                .isEqualTo("[[1.5, 2.5]]");
    }

    @Test
    void readsValueNumbersAndFieldsForSeveralCharacteristicsInOneLine() {
        assertThat(values("K0100 2|K1001 P|K2002 Bore^Width|K0001/2/2 4|K0001/1/1 1|K0001/1/2 3|K0001/2/1 2|"))
                .isEqualTo("[[1.0, 2.0], [3.0, 4.0]]");
    }

    @Test
    void groupsValuesByTheirSerialNumberAndShowsWhatAPieceLacks() {
        assertThat(values(TWO + "K0001/1 1|K0014/1 A|K0001/1 2|K0014/1 B|K0001/2 5|K0014/2 B|"))
                .isEqualTo("[[1.0, null], [2.0, 5.0]]");
    }

    @Test
    void aNaturalLimitIsNoLimit() {
        Reading roundness = reading(ONE + "K2110 0|K2111 0.05|K2120 2|K2121 1|0.01|");

        assertThat(roundness.limits()).isEqualTo(Limits.atMost(0.05));
        assertThat(roundness.boundedAtZero()).isTrue();
        assertThat(reading(ONE + "K2110 90|K2111 100|K2121 2|95|").limits()).isEqualTo(Limits.atLeast(90));
        assertThat(reading(ONE + "K2110 0|K2111 0|K2120 0|K2121 0|95|").limits())
                .isEqualTo(Limits.NONE);
    }

    @Test
    void addsAllowancesToTheNominalInDecimal() {
        assertThat(reading(ONE + "K2101 16.822|K2112 -0.021|K2113 0.1|16.801|").limits())
                .isEqualTo(new Limits(16.801, 16.922));
    }

    @Test
    void knowsAGearCharacteristicByItsQuantityCode() {
        assertThat(
                        reading(
                                "K0100 1|K1001 P|K2002 Profilwinkel links Zahn 13|K2009 632|K2142 mm|K2110 -0.004|K2111 0.0041|0.0041|"))
                .isEqualTo(new Reading("fHa", Flank.LEFT, 13, null, 4.1, "um", new Limits(-4.0, 4.1), false, null));
        assertThat(reading("K0100 1|K1001 P|K2002 Fa|K2142 N|250|").symbol()).isEqualTo("Fa [N]");
        assertThat(read("K0100 2|K1001 P|K2009/0 660|K2142/0 mm|K2002/1 Runout A|K2002/2 Runout B|1^2|")
                        .get(0)
                        .readings())
                .extracting(Reading::symbol)
                .containsExactly("Runout A", "Runout B");
    }

    @Test
    void aRecordKeepsItsIdWhenTheFileGrows() {
        String twice = ONE + "1.5~0~01.02.2024/07:00~|".repeat(2);
        List<String> before = read(twice).stream().map(Inspection::id).toList();

        assertThat(read(twice + "1.6~0~01.02.2024/07:05~|"))
                .extracting(Inspection::id)
                .doesNotHaveDuplicates()
                .containsAll(before);
        assertThat(read(ONE + "1.5|1.6|").get(0).id())
                .isNotEqualTo(read(ONE + "1.5|1.7|").get(0).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1^2|1^x2|; line 8: K0001 'x2' is not a number
            1^2^3|; line 7: the line has values of 3
            1~0^2~0|1~0^2; line 8: the file stops
            K0001/1 1|K0004/1 01.02.2024/07:00:00|K0001/1 2|K0004/1 01.02.2024/07:1; line 10: the file stops
            K0001/3 1|; line 7: characteristic 3
            K0004/1 01.02.2024|; line 7: K0004/1 comes before
            K0001/1 1|K0004/1 31.02.2024|; line 8: there is no such date
            K2110/1 2|; line 7: K2110/1 is '2' here and '1' on line 4
            K2111/1 0.5|; line 4: the lower limit 1
            K00?1/1 1|; line 7: 'K00?1/1 1' is not a K-field
            1^2|K0100 2|; line 8: a second K0100
            K0001/1/9999999 1|; line 7: more than 1000000 values
            """)
    void refusesDamageByItsLine(String tail, String message) {
        Read.refusal(file(TWO + tail)).hasMessageStartingWith(message);
    }

    @Test
    void refusesADescriptionWithFewerCharacteristicsThanItStates() {
        Read.refusal(file("K0100 3|K1001 P|K2002/1 Bore|K0001/1 1|")).hasMessageContainingAll("1 of the 3", "cut off");
    }
}
