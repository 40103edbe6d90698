package io.geartrace.formats.klingelnberg;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Read;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveFormatTest {
    private final String wheel = Read.data("klingelnberg/wheel.mka");
    private final String pinion = Read.data("klingelnberg/pinion.mka");

    @Test
    void readsTheWheelsHeader() {
        Inspection read = Read.one(wheel);

        assertThat(read.header())
                .isEqualTo(new Header(
                        "XX.F4028-Kunst_52Z_neu",
                        "97340-neu",
                        Instant.parse("2026-05-09T10:15:53Z"),
                        null,
                        null,
                        null,
                        "OP01",
                        null,
                        false));
        assertThat(read.geometry()).isEqualTo(new GearGeometry(1, 52, 20, 0, 0.011, 15, 54.0219, 49.5219, false));
        Setup setup = read.setup();
        assertThat(setup.conventions()).isEqualTo(Conventions.AS_MEASURED);
        assertThat(setup.left().profile().length()).isCloseTo(5.5516, within(2e-4));
        assertThat(setup.right().lead()).isEqualTo(new Range(0.75, 14.25));
        assertThat(List.of(setup.indexDiameter(), setup.ballDiameter(), setup.spanTeeth()))
                .containsExactly(51.728, 1.75, 6);
        assertThat(setup.limits())
                .hasSize(14)
                .contains(
                        new StatedLimit("fHa", Flank.LEFT, Limits.plusMinus(7), null),
                        new StatedLimit("fHb", Flank.RIGHT, Limits.plusMinus(11), null),
                        new StatedLimit("Fpz8", Flank.RIGHT, Limits.atMost(22), "7"),
                        new StatedLimit("Rs", null, Limits.atMost(14), "7"));
        assertThat(read.warnings()).isEmpty();
    }

    /** The expected slopes are the tester's own, from wheel.mew and pinion.mew. They prove abscissa and sign. */
    @ParameterizedTest
    @CsvSource({"wheel,0,8.6", "wheel,1,-41.3", "wheel,2,13.7", "wheel,3,8.3", "pinion,0,5.7"})
    void placesAndSignsThePointsAsTheTesterDoes(String file, int index, double materialSlope) {
        Inspection read = Read.one(file.equals("wheel") ? wheel : pinion);
        Trace trace = read.traces().get(index);
        boolean lead = trace.kind() == TraceKind.LEAD;
        Range range = lead ? read.setup().left().lead() : read.setup().left().profile();
        double[] x = trace.positions();
        int[] inside = IntStream.range(0, x.length)
                .filter(i -> x[i] >= range.from() && x[i] <= range.to())
                .toArray();
        double mean = IntStream.of(inside).mapToDouble(i -> x[i]).average().orElseThrow();
        double slope = IntStream.of(inside)
                        .mapToDouble(i -> (x[i] - mean) * trace.deviations()[i])
                        .sum()
                / IntStream.of(inside)
                        .mapToDouble(i -> (x[i] - mean) * (x[i] - mean))
                        .sum();

        assertThat(slope * (lead ? 15 : range.length())).isCloseTo(materialSlope, within(0.06));
    }

    @Test
    void keepsTheSlotsOfUndefinedPointsAndDropsTheMarkerBesideThem() {
        List<Trace> traces = Read.one(wheel).traces();

        assertThat(traces.get(0).size()).isEqualTo(480);
        assertThat(traces.get(0).deviations()[12]).isNaN();
        assertThat(traces.get(0).deviations()[13]).isEqualTo(61.333);
        assertThat(traces.get(3).deviations()[470]).isEqualTo(-24.736);
        assertThat(traces.get(3).deviations()[471]).isNaN();
    }

    @Test
    void readsPitchRunoutAndDiameters() {
        Inspection read = Read.one(wheel);

        assertThat(read.traces(TraceKind.INDEX))
                .extracting(Trace::flank, Trace::size, trace -> trace.deviations()[10])
                .containsExactly(tuple(Flank.LEFT, 52, 16.402), tuple(Flank.RIGHT, 52, 8.317));
        assertThat(read.traces(TraceKind.RUNOUT).get(0).deviations())
                .hasSize(52)
                .startsWith(0.778, -1.776)
                .endsWith(-1.510);
        assertThat(read.readings())
                .filteredOn(r -> r.symbol().equals("df"))
                .extracting(Reading::value)
                .containsExactly(49.4891, 49.5206, 49.4804, 49.5151, 49.4966);
        assertThat(read.readings())
                .filteredOn(r -> r.symbol().equals("da"))
                .extracting(Reading::value)
                .containsExactly(54.0388, 54.0684, 54.0296, 54.0621, 54.0386);
    }

    @Test
    void readsThePinionWithItsTipReliefAndItsShiftInMillimetres() {
        Inspection read = Read.one(pinion);

        assertThat(read.setup().left().profile().length()).isCloseTo(2.2196, within(2e-4));
        assertThat(read.setup().left().tipRelief().to()
                        - read.setup().left().profile().from())
                .isCloseTo(3.374, within(1e-3));
        assertThat(read.traces()).extracting(Trace::label, Trace::at).containsExactly(tuple("profile 18 left", 8.5));
        assertThat(read.warnings()).singleElement().asString().contains("lead and index");

        String twoModules =
                edit(edit(edit(pinion, ":  1::L-", ":  2::L-"), ": 51   ", ": 25   "), "  45  :", "  39  :");
        assertThat(((GearGeometry) Read.one(twoModules).geometry()).profileShift())
                .isEqualTo(0.1015);
    }
}
