package io.geartrace.formats.aqdef;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.Formats;
import io.geartrace.formats.Read;
import io.geartrace.formats.aqdef.DfqWriter.Notation;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DfqWriterTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:05Z");
    private static final Header GEAR =
            new Header("PN-100", "0001", NOON, "Hobber 2", "H-7", "L42", "Jörg", "P40", true);

    private static final Reading SLOPE =
            new Reading("fHa", Flank.LEFT, 44, null, 13.741234567891235, "um", Limits.plusMinus(7), false, null);
    private static final Reading TWIST =
            new Reading("fHb", Flank.RIGHT, 1, 10.263, -0.1 - 0.2, "um", Limits.NONE, false, null);
    private static final Reading RUNOUT =
            new Reading("Fr", null, null, null, 30.14, "um", Limits.atMost(22), true, null);
    private static final Reading LOOSER = new Reading("Fr", null, null, null, 0.0, "um", Limits.atMost(32), true, null);
    private static final Reading MARGIN =
            new Reading("Ka", Flank.LEFT, 1, null, null, "um", Limits.atLeast(0), false, null);
    private static final Reading TIP =
            new Reading("da", null, null, null, 54.0388, "mm", new Limits(53.9, 54.1), false, null);
    private static final Reading FORCE =
            new Reading("Force 1", null, null, null, 25.3, "N", new Limits(5.0, 80.0), false, null);

    private static final List<Inspection> WRITTEN = List.of(
            inspection(GEAR, SLOPE, TWIST, RUNOUT, MARGIN, TIP, TIP),
            inspection(new Header("PN-100", null, null, "Hobber 2", null, null, null, null, false), SLOPE, LOOSER),
            inspection(new Header("Shaft", "7", NOON, null, null, null, null, null, false), FORCE));

    private static Inspection inspection(Header header, Reading... readings) {
        return Inspection.ofReadings("id", "test", header, List.of(readings));
    }

    private static List<Evaluation> evaluations(List<Inspection> inspections) {
        return inspections.stream()
                .map(i -> Evaluation.of(
                        i,
                        Verdict.NOT_JUDGED,
                        null,
                        null,
                        "B",
                        List.of(),
                        i.readings().stream().map(DfqWriterTest::characteristic).toList(),
                        List.of(),
                        List.of()))
                .toList();
    }

    private static Characteristic characteristic(Reading r) {
        return Characteristic.of(
                        r.symbol(),
                        r.boundedAtZero() ? Nature.MAGNITUDE : Nature.SIGNED,
                        r.flank(),
                        r.tooth(),
                        r.value(),
                        r.unit())
                .withAt(r.at())
                .withLimits(r.limits(), "test", Provenance.STATED);
    }

    private static void assertSame(List<Inspection> read, List<Inspection> written) {
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFields("id", "format", "readings.note")
                .isEqualTo(written);
    }

    @ParameterizedTest
    @EnumSource
    void readsBackTheSame(Notation notation) {
        var writer = new DfqWriter(evaluations(WRITTEN), notation, ZoneOffset.UTC);
        List<RawFile> pair = List.of(new RawFile("a.dfd", writer.dfd()), new RawFile("a.dfx", writer.dfx()));

        assertSame(Formats.read(writer.dfq(), Read.UTC), WRITTEN);
        assertSame(Formats.read(Transfer.of("test", NOON, Origin.LIVE, pair, Read.UTC)), WRITTEN);
    }

    @Test
    void readsBackARealTestersResults() {
        List<Reading> printed = Read.files("klingelnberg/pinion.mew").get(0).readings();
        List<Inspection> written = List.of(inspection(GEAR, printed.toArray(Reading[]::new)));

        assertSame(Formats.read(DfqWriter.write(evaluations(written)), ReadSettings.NONE), written);
    }

    @Test
    void writesTheQuantityCodeTheNaturalLimitAndTheLocalTime() {
        Header header = new Header("PN-100", "0001", NOON, null, null, "L42", null, null, false);
        byte[] dfq = new DfqWriter(
                        evaluations(List.of(inspection(header, RUNOUT))),
                        Notation.SEPARATORS,
                        ZoneId.of("Europe/Berlin"))
                .dfq();

        assertThat(new String(dfq, StandardCharsets.US_ASCII)
                        .replace('\u0014', '~')
                        .replace("\r\n", "|"))
                .isEqualTo(
                        "K0100 1|K1001/1 PN-100|K1002/1 PN-100|K1004/1 B|K2001/1 1|K2002/1 Fr|K2004/1 0|K2009/1 660|K2022/1 1|"
                                + "K2110/1 0|K2111/1 22|K2120/1 2|K2121/1 1|K2142/1 um|30.14~0~02.03.2026/13:00:05~~#L42|K0014/1 0001|");
    }

    @ParameterizedTest
    @EnumSource
    void aLineEndInANameStartsNoField(Notation notation) {
        Header header = new Header("P\r\nK2111/1 99", null, null, null, null, "a\u000Fb", null, null, false);
        byte[] dfq = new DfqWriter(evaluations(List.of(inspection(header, RUNOUT))), notation, ZoneOffset.UTC).dfq();
        Inspection read = Formats.read(dfq, Read.UTC).get(0);

        assertThat(read.readings()).containsExactly(RUNOUT);
        assertThat(read.header().lot()).isEqualTo("a b");
    }
}
