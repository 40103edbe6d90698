package io.geartrace.pipeline.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.storage.spc.Processes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated gears from a wearing hob, through the metrology and the monitor. {@code gear.runs} makes the long run. */
class WearingGearTest {
    @Test
    void theForecastCountsThePartsUntilTheFirstToothFails(@TempDir Path folder) {
        int runs = Integer.getInteger("gear.runs", 5);
        long seed = Long.getLong("gear.seed", 700);
        List<Integer> errors = new ArrayList<>();
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            try (var floor = new Floor(folder.resolve(run + ".db"))) {
                var production = ProductionRun.of(Design.SPUR, "M", seed + run)
                        .wearing(0.15, 1000)
                        .measuredBy(Plan.STANDARD.withPoints(160));
                Forecast forecast = null;
                int madeAt = 0;
                int part = 1;
                for (; ; part++) {
                    Evaluation gear = Metrology.evaluate(
                            Formats.read(production.gear(part).traceSheet(), ReadSettings.NONE)
                                    .get(0),
                            null,
                            Tolerances.builtIn());
                    if (gear.characteristics().stream()
                            .anyMatch(
                                    c -> c.symbol().equals("fHa") && c.verdict().fails())) {
                        break;
                    }
                    if (forecast == null) {
                        floor.accept(Floor.live(part, gear));
                        forecast = soonest(floor)
                                .filter(next -> next.parts() <= 15)
                                .orElse(null);
                        madeAt = part;
                    }
                }
                if (forecast == null) {
                    continue;
                }
                int left = part - madeAt;
                errors.add(left - forecast.parts());
                covered += left >= forecast.earliest() && left <= forecast.latest() ? 1 : 0;
            }
        }
        Collections.sort(errors);
        System.out.println("Parts that came, less those forecast: " + errors + "; " + covered + " within the interval; "
                + (runs - errors.size()) + " rejects came unannounced");
        assertThat(errors.size()).as("rejects that were forecast").isGreaterThan(runs / 2);
        assertThat(errors.get(errors.size() / 2)).isBetween(-3, 3);
    }

    private static Optional<Forecast> soonest(Floor floor) {
        return new Processes(floor.database)
                .summaries(null).get(0).streams().stream()
                        .filter(stream -> stream.symbol().equals("fHa"))
                        .flatMap(stream -> Stream.ofNullable(stream.forecast()))
                        .min(Comparator.comparingInt(Forecast::parts));
    }
}
