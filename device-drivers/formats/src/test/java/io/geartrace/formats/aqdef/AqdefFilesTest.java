package io.geartrace.formats.aqdef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.geartrace.formats.Read;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every AQDEF file of the test data. */
class AqdefFilesTest {
    private static List<Inspection> tools(String name) {
        return Read.files("aqdef/aqdef-tools/" + name + ".dfq");
    }

    /** Each inspection as its part and values; the angle brackets of the samples' names are left out. */
    private static String summary(List<Inspection> inspections) {
        return inspections.stream()
                .map(i -> i.part().replaceAll("[<>]|part_number_", "") + ":"
                        + i.readings().stream().map(r -> " " + r.value()).collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attributiveDfq_attributiveCharacteristic_and_errorLogSheet | 1: 1.0 8.0
            basicDfq_singlePart_noCharacteristics | 1:
            basicDfq_singlePart_singleCharacteristic_noValues | 1: null
            basicDfq_singlePart_threeCharacteristics | 1: 1.6 3.1 4.6; 1: 1.7 3.2 4.7; 1: 1.8 3.3 4.8
            basicDfq_threeParts_differentNumberOfCharacteristics | 1: 1.6; 1: 1.7; 1: 1.8; 1: 1.9; 1: 2.0; 1: 2.1; 1: 2.2; 1: 2.3; \
            2: 1.6 3.1 4.6; 3: 1.6 3.1 4.6 6.1 7.6; 3: 1.7 3.2 4.7 6.2 7.7; 3: 1.8 3.3 4.8 6.3 7.8
            characteristicHierarchy_characteristicOrder | 1: null null null null null null
            characteristicHierarchy_singlePart_singleGroup_twoCharacteristics | 1: 0.1 0.1
            characteristicHierarchy_singlePart_threeCharacteristics | 1: 0.1 0.1 0.1
            characteristicHierarchy_singlePart_twoChildCharacteristics_twoGroups | 1: 0.1 0.1 0.1 0.1
            characteristicHierarchy_twoParts_singleGroup_twoCharacteristics | 1: 0.1 0.1; 2: 0.1 0.1
            multipleParts | part 1: 7.1; part 2: 7.2
            """)
    void readsOneInspectionForEachMeasuredPart(String file, String expected) {
        assertThat(summary(tools(file))).isEqualTo(expected);
    }

    @Test
    void readsLimitsTimesAndTheMachine() {
        Inspection second = tools("basicDfq_singlePart_threeCharacteristics").get(1);

        assertThat(second.header().measuredAt()).isEqualTo("2013-01-02T15:18:31Z");
        assertThat(second.header().machine()).isEqualTo("<machine_title1>");
        assertThat(second.readings().get(2))
                .isEqualTo(new Reading(
                        "<characteristic_code_3>", null, null, null, 4.7, "", new Limits(3.0, 6.0), false, null));
    }

    @Test
    void saysThatAFileHasNoValues() {
        assertThat(tools("basicDfq_singlePart_singleCharacteristic_noValues")
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("no value");
    }

    @Test
    void failsASinglePieceWithADefect() {
        assertThat(tools("attributiveDfq_attributiveCharacteristic_and_errorLogSheet")
                        .get(0)
                        .readings())
                .extracting(Reading::limits, Reading::note)
                .containsExactly(
                        tuple(Limits.atMost(0), "defects in a sample of 1"),
                        tuple(Limits.NONE, "defects in a sample of 155"));
    }

    @Test
    void readsValueLinesWithKeyLinesBetweenThem() {
        List<Inspection> read = Read.files("aqdef/aqdef-reader/testmeasures.dfq");

        assertThat(summary(read).replace("Teil 123.456.789: ", ""))
                .isEqualTo("249.96 249.57; 249.83 249.4; 249.93 249.49; 249.88 249.54; 249.78 249.34");
        assertThat(read.get(0).readings())
                .extracting(Reading::symbol, Reading::unit, Reading::limits)
                .containsExactly(
                        tuple("Diameter", "cm", new Limits(200.0, 300.0)),
                        tuple("Diameter before drill", "cm", Limits.NONE));
        assertThat(read.get(0).header())
                .isEqualTo(new Header(
                        "Teil 123.456.789",
                        null,
                        Instant.parse("2002-05-17T05:54:58Z"),
                        null,
                        null,
                        "some comment here",
                        "49",
                        null,
                        false));
        assertThat(read.get(4).header().measuredAt()).isEqualTo("2002-05-18T18:14:43Z");
        assertThat(read.get(4).header().lot()).isNull();
    }

    @Test
    void readsADescriptionWithItsValuesInEitherOrder() {
        List<Inspection> read = Read.files("aqdef/qdas-parser/2604020002.dfx", "aqdef/qdas-parser/2604020002.dfd");

        assertThat(summary(read)).isEqualTo("7654321: 1500.0 25.3 18.7; 7654321: 1520.0 28.1 21.4");
        assertThat(read.get(1).header().lot()).isEqualTo("SN002");
        assertThat(read.get(1).readings().get(1))
                .isEqualTo(new Reading("Force 1", null, null, null, 28.1, "N", new Limits(5.0, 80.0), false, null));
    }

    @Test
    void keepsTheTextsOfATraceabilityFile() {
        List<Inspection> read = Read.files("aqdef/qdas-parser/2603160002.dfd", "aqdef/qdas-parser/2603160002.dfb");

        assertThat(read).extracting(i -> i.header().lot()).containsExactly("LOT0001", "LOT0002");
        assertThat(read.get(1).readings())
                .extracting(Reading::symbol, Reading::note)
                .containsExactly(
                        tuple("C1_Connector (1)", "PN_B200"),
                        tuple("C1_Connector (2)", "Supplier_Beta"),
                        tuple("C1_Connector (3)", "Rev2"));
    }

    @Test
    void asksForTheOtherHalfOfAPair() {
        assertThatThrownBy(() -> Read.files("aqdef/qdas-parser/2604020002.dfd")).hasMessageContaining(".dfx");
        assertThatThrownBy(() -> Read.files("aqdef/qdas-parser/2604020002.dfx")).hasMessageContaining(".dfd");
    }
}
