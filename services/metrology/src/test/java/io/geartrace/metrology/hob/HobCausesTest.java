package io.geartrace.metrology.hob;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.simulator.hob.SimulatedHob.Probing;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HobCausesTest {
    private static final int SEEDS = 40;

    private static SimulatedHob ordinary(long seed) {
        return new SimulatedHob(Hobs.DESIGN, "T", seed)
                .fault(HobFault.EDGE_SCATTER, 0.5)
                .fault(HobFault.PROBE_NOISE, 0.2);
    }

    private static List<Finding> findings(SimulatedHob hob) {
        return HobEvaluator.evaluate(Hobs.read(hob), null, Tolerances.builtIn()).findings();
    }

    private static long ledBy(String cause, Function<Integer, SimulatedHob> hobs) {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> findings(hobs.apply(seed)))
                .filter(found -> !found.isEmpty() && found.get(0).cause().equals(cause))
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "ECCENTRICITY, 10, radial-runout",
        "WOBBLE, 4, wobble",
        "GASH_SPACING, 40, gash-spacing",
        "RAKE, 1.5, rake",
        "GASH_LEAD, 700, gash-lead",
        "THREAD_LEAD, 4, thread-lead",
        "PRESSURE_ANGLE, 5, pressure-angle",
        "EDGE_BULGE, 8, edge-form"
    })
    void namesEachFaultFirstFromAllTests(HobFault fault, double amount, String cause) {
        assertThat(ledBy(cause, seed -> ordinary(seed).fault(fault, amount))).isGreaterThanOrEqualTo(SEEDS - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "ECCENTRICITY, 10, radial-runout",
        "WOBBLE, 4, wobble",
        "GASH_SPACING, 40, gash-spacing",
        "RAKE, 1.5, rake"
    })
    void namesTheMainFaultsFromTheLineOfActionAlone(HobFault fault, double amount, String cause) {
        assertThat(ledBy(cause, seed -> ordinary(seed).fault(fault, amount).probing(Probing.LINE_OF_ACTION)))
                .isGreaterThanOrEqualTo(SEEDS - 4);
    }

    @Test
    void scatterAloneIsNoCause() {
        assertThat(IntStream.range(0, SEEDS)
                        .mapToObj(seed -> findings(ordinary(seed).fault(HobFault.EDGE_SCATTER, 1.5))))
                .allMatch(List::isEmpty);
    }

    @Test
    void givesTheAmountsThatWerePutIn() {
        var hob = new SimulatedHob(Hobs.DESIGN, "T", 5)
                .fault(HobFault.ECCENTRICITY, 10)
                .fault(HobFault.RAKE, 1.5);

        assertThat(findings(hob))
                .extracting(Finding::summary)
                .containsExactly("The rake is off by 1.50°", "The thread runs 10.0 µm off centre");
    }
}
