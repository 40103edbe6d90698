package io.geartrace.metrology.analysis;

import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.part;
import static io.geartrace.metrology.analysis.Simulated.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.metrology.comparison.ComparisonDocument;
import io.geartrace.metrology.comparison.LotComparison;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Json;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The analyses run inside every evaluation, so one that stumbled over missing data would cost a verdict. */
class PatchyInspectionTest {
    private static final PartSpecification PART =
            part("limits: {MdK: {lower: 30, upper: 31}, Cb: {lower: 0, upper: 3}}\nsize: {ball_diameter: 3.5}");

    @Test
    void missingTracesAndPointsNeverStopAnAnalysisNorReachItsResults() {
        for (int seed = 0; seed < 40; seed++) {
            var random = new SplittableRandom(seed);
            var design = new Design(
                    "PN-100",
                    2,
                    random.nextInt(12, 20),
                    random.nextDouble(15, 30),
                    seed % 2 == 0 ? 0 : random.nextDouble(-40, 40),
                    20,
                    7);
            Inspection whole = read(SimulatedGear.good(design, seed)
                    .with(
                            new Fault.Eccentricity(30, 10),
                            new Fault.Wobble(20, 0),
                            new Fault.Taper(60),
                            new Fault.HobRunout(20, 0),
                            new Fault.FeedMarks(3, 80),
                            new Fault.Damage(1, Side.LEFT, 30, 0.5))
                    .measuredBy(Plan.STANDARD.withPoints(40).withGrid(3).withRolling()));
            double kept = random.nextDouble(0.1, 1);
            List<Trace> traces = whole.traces().stream()
                    .filter(trace -> random.nextDouble() < kept)
                    .map(trace -> holed(trace, random))
                    .toList();
            var patchy = new Inspection(
                    "id",
                    "sheet",
                    whole.header(),
                    whole.geometry(),
                    whole.setup(),
                    traces,
                    whole.readings(),
                    List.of(),
                    null);
            GearResult result = analyse(patchy, PART);
            GearResult complete = analyse(whole, PART);
            assertThat(Json.text(List.of(
                            result.evaluation(),
                            AnalysisDocument.of(patchy, result, PART),
                            ProcessDiagnosis.of(List.of(complete, result), 5),
                            ComparisonDocument.of(LotComparison.of(List.of(complete), List.of(result), null)))))
                    .as("seed %d", seed)
                    .doesNotContain("NaN", "Infinity");
        }
    }

    private static Trace holed(Trace trace, SplittableRandom random) {
        double[] deviations = trace.deviations().clone();
        int from = random.nextInt(deviations.length);
        if (random.nextInt(3) == 0) {
            Arrays.fill(deviations, from, Math.min(deviations.length, from + 1 + random.nextInt(6)), Double.NaN);
        }
        return new Trace(
                trace.kind(),
                trace.tooth(),
                trace.flank(),
                trace.at(),
                trace.auxiliary(),
                trace.positions(),
                deviations);
    }
}
