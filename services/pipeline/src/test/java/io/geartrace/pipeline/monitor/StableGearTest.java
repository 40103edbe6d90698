package io.geartrace.pipeline.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.storage.spc.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stable, capable gears from the simulator, through the reader, the metrology and the monitor. The properties
 * {@code gear.seed} and {@code gear.runs} make the long run of docs/spc-simulation.md.
 */
class StableGearTest {
    private static final int PARTS = 300;

    @Test
    void pagesTheFloorAtMostOnceInAHundredParts(@TempDir Path folder) {
        int runs = Integer.getInteger("gear.runs", 1);
        long seed = Long.getLong("gear.seed", 500);
        try (var floor = new Floor(folder.resolve("a.db"))) {
            for (int run = 0; run < runs; run++) {
                Design design = List.of(Design.SPUR, Design.RIGHT_HAND, Design.LEFT_HAND)
                        .get(run % 3);
                var production =
                        ProductionRun.of(design, "M" + run, seed + run).measuredBy(Plan.STANDARD.withPoints(160));
                long before = (long) run * PARTS;
                floor.accept(IntStream.rangeClosed(1, PARTS)
                        .mapToObj(n -> Floor.live(
                                before + n, evaluate(production.gear(n).traceSheet())))
                        .toList());
                floor.published.clear();
            }
            floor.raised()
                    .forEach(alarm -> System.out.println(
                            alarm.raisedAt() + " " + alarm.kind().code() + ": " + alarm.message()));
            System.out.println(floor.raised().size() + " alarms in " + runs * PARTS + " parts");
            assertThat(new Processes(floor.database).summaries(null).get(0).streams())
                    .hasSizeGreaterThanOrEqualTo(25);
            assertThat(floor.raised()).hasSizeLessThanOrEqualTo(runs * PARTS / 100);
        }
    }

    private static Evaluation evaluate(byte[] sheet) {
        return Metrology.evaluate(Formats.read(sheet, ReadSettings.NONE).get(0), null, Tolerances.builtIn());
    }
}
