package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.analysis.Simulated.DESIGNS;
import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.evaluation.Finding;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Prints the confusion table of docs/diagnosis.md. The property geartrace.seed draws other gears. */
class ConfusionTest {
    private static final int GEARS = 1000;
    private static final int GOOD_GEARS = 300;
    private static final long SEED = Long.getLong("geartrace.seed", 1);
    private static final Plan PLAN = Plan.STANDARD.withPoints(100).withNoise(0.3);

    /** Trace sheets and curve files in turn, as they bring different conventions and limits. */
    private static List<String> causes(SimulatedGear gear, int number) {
        SimulatedGear measured = gear.measuredBy(PLAN);
        return analyse(read(number % 4 < 2 ? measured.traceSheet() : measured.mka()), null)
                .evaluation()
                .findings()
                .stream()
                .map(Finding::cause)
                .toList();
    }

    @Test
    void theTopCausesAreRightOnNineteenGearsOfTwenty() {
        var random = new Random(SEED);
        Map<String, Map<String, Integer>> table = new TreeMap<>();
        int right = 0;
        int exact = 0;
        for (int i = 0; i < GEARS; i++) {
            Design design = DESIGNS.get(i % 3);
            List<Cause> causes = new ArrayList<>(Injection.CAUSES);
            Collections.shuffle(causes, random);
            List<Injection> injected = causes.stream()
                    .limit(1 + i % 2)
                    .map(cause -> Injection.of(cause, design, 0.75 + 1.25 * random.nextDouble(), random))
                    .toList();
            List<String> truth =
                    injected.stream().map(injection -> injection.cause().code()).toList();
            List<String> found = causes(
                    SimulatedGear.good(design, random.nextLong())
                            .with(injected.stream().map(Injection::fault).toList()),
                    i);
            List<String> top = found.stream().limit(truth.size()).toList();
            right += top.containsAll(truth) ? 1 : 0;
            exact += top.containsAll(truth) && found.size() == truth.size() ? 1 : 0;
            String instead = top.stream()
                    .filter(cause -> !truth.contains(cause))
                    .findFirst()
                    .orElse("nothing");
            truth.forEach(cause -> table.computeIfAbsent(cause, key -> new TreeMap<>())
                    .merge(top.contains(cause) ? cause : instead, 1, Integer::sum));
        }
        System.out.println("Top causes right: " + right + "; and nothing else named: " + exact);
        table.forEach((cause, named) -> System.out.println(cause + " -> " + named));
        assertThat(right).isGreaterThanOrEqualTo(950);
    }

    @Test
    void aGoodGearIsLeftAlone() {
        long diagnosed = IntStream.range(0, GOOD_GEARS)
                .filter(i -> !causes(SimulatedGear.good(DESIGNS.get(i % 3), SEED * GEARS + i), i)
                        .isEmpty())
                .count();
        System.out.println("Good gears with a finding: " + diagnosed + " of " + GOOD_GEARS);
        assertThat(diagnosed).isLessThan(GOOD_GEARS / 50);
    }
}
