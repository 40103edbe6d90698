package io.geartrace.metrology.hob;

import static io.geartrace.metrology.hob.Hobs.HOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.PartSpecification;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PredictionTest {
    private static final Map<String, DoubleBinaryOperator> FAULTS = Map.of(
            "perfect", (edge, height) -> 0,
            "runout", (edge, height) -> 5 * Math.sin(2 * Math.PI * edge / 12 + 0.7),
            "rake", (edge, height) -> 2.5 * height,
            "bulge", (edge, height) -> -1.2 * height * height,
            "gashes", (edge, height) -> 3 * Math.sin(7.3 * Math.pow(Math.floorMod((int) edge, 12), 2)),
            "scatter", (edge, height) -> 2 * Math.sin(7.3 * edge * edge + edge),
            "thread lead", (edge, height) -> 0.4 * edge,
            "semi-topping", (edge, height) -> 5 * Math.max(0, -1.5 - height),
            "all", PredictionTest::together);

    private static final GearGeometry GEAR = gear(30, 0, 0);

    private static double together(double edge, double height) {
        return Stream.of("runout", "rake", "bulge", "gashes")
                .mapToDouble(fault -> FAULTS.get(fault).applyAsDouble(edge, height))
                .sum();
    }

    private static GearGeometry gear(int teeth, double helixAngle, double shift) {
        return new GearGeometry(3, teeth, 20, helixAngle, shift, 20, null, null, false);
    }

    private static HobResult measured(EdgeByEdgeCut cut) {
        List<Trace> traces = Stream.of(Flank.values())
                .map(flank -> cut.lineOfAction(1, flank))
                .toList();
        return HobEvaluator.analyse(Hobs.inspection(cut.hob(), traces), null, Tolerances.builtIn());
    }

    static Stream<Arguments> cuts() {
        return new TreeSet<>(FAULTS.keySet())
                .stream()
                        .flatMap(fault -> Stream.of(
                                Arguments.of(fault, 1, 30, 0),
                                Arguments.of(fault, 1, 19, 0.4),
                                Arguments.of(fault, 1, 80, -0.2),
                                Arguments.of(fault, 2, 45, 0)));
    }

    @ParameterizedTest
    @MethodSource("cuts")
    void agreesWithAGearCutEdgeByEdge(String fault, int starts, int teeth, double shift) {
        var cut = new EdgeByEdgeCut(
                new HobGeometry(3, 20, starts, 12, 80, false, null, null, null), teeth, shift, FAULTS.get(fault));

        List<Trace> traces = new ArrayList<>(measured(cut).traces());
        if (fault.equals("semi-topping")) {
            // The line of action alone cannot tell a kink in every edge from edges that stand apart; the edge profile
            // can.
            traces.addAll(Hobs.bothFlanks(
                    TraceKind.EDGE_PROFILE,
                    -3.6,
                    0.1,
                    Hobs.edges(73, i -> cut.error().applyAsDouble(0, -3.6 + 0.1 * i))));
        }

        for (LineOfAction line : HobEvaluator.analyse(Hobs.inspection(cut.hob(), traces), null, Tolerances.builtIn())
                .lines()) {
            Curve predicted = GeneratedProfile.of(line, gear(teeth, 0, shift));
            double[] probed =
                    Hobs.edges(predicted.size() / 5, i -> cut.probe(predicted.x()[5 * (int) i]));
            var truth = DoubleStream.of(probed).summaryStatistics();
            double worst = IntStream.range(0, probed.length)
                    .mapToDouble(i -> Math.abs(predicted.y()[5 * i] - probed[i]))
                    .max()
                    .orElseThrow();
            assertThat(worst / (truth.getMax() - truth.getMin())).isLessThan(0.05);
        }
    }

    @Test
    void theFlatsOfAPerfectHobHaveTheTextbookDepth() {
        // π²·z0²·mn·sin αn / (4·z·i²)
        assertThat(GeneratedProfile.flatDepth(HOB, GEAR)).isCloseTo(0.586, within(0.001));
    }

    @Test
    void onAHelicalGearTheErrorGrowsIntoTheTransversePlane() {
        LineOfAction line = measured(new EdgeByEdgeCut(HOB, 30, 0, (edge, height) -> 10))
                .lines()
                .get(0);

        // cos βb = 0.88275 for 30°.
        assertThat(DoubleStream.of(GeneratedProfile.of(line, gear(30, 30, 0)).y())
                        .min()
                        .orElseThrow())
                .isCloseTo(-10 / 0.88275, within(0.01));
    }

    @Test
    void isJudgedByThePartsClassAndKChart() {
        PartSpecification part = PartSpecificationReader.read("""
                part: G
                revision: A
                geometry: {module: 3, teeth: 30, pressure_angle: 20, face_width: 20}
                accuracy: {standard: "iso-1328-1:2013", class: 6}
                kchart:
                  profile: {align: best-fit, upper: [[8, 0], [22, 0]], lower: [[8, -8], [22, -8]]}
                """.getBytes(StandardCharsets.UTF_8));
        Function<String, Prediction> predict = fault -> Prediction.of(
                measured(new EdgeByEdgeCut(HOB, 30, 0, FAULTS.get(fault))),
                part,
                List.of(),
                false,
                Tolerances.builtIn());

        Prediction raked = predict.apply("rake");

        assertThat(predict.apply("perfect").verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(raked.verdict()).isEqualTo(Verdict.NONCONFORMING);
        // More material at the hob's tip takes more from the gear's root, so the profile rises toward the gear's tip.
        assertThat(raked.profiles()).hasSize(2).allSatisfy(profile -> {
            assertThat(profile.slope()).isCloseTo(2.5 * Math.sin(Math.toRadians(20)), within(0.03));
            assertThat(profile.characteristics())
                    .filteredOn(c -> c.verdict().fails())
                    .extracting(Characteristic::symbol)
                    .contains("fHa", "Ka");
        });
    }

    @Test
    void saysHowMuchOfAGearsErrorTheHobExplains() {
        var cut = new EdgeByEdgeCut(HOB, 30, 0, FAULTS.get("runout"));
        double[] lengths = Hobs.edges(200, i -> 7.5 + 0.075 * i);
        double[] byHob = DoubleStream.of(lengths).map(cut::probe).toArray();
        // The machine adds a wave of its own, about as high as the hob's, to the right flank alone.
        double[] withMachine = Hobs.edges(200, i -> byHob[(int) i] + 5 * Math.sin(2 * Math.PI * i / 40));
        Inspection gear = Hobs.inspection(
                GEAR,
                List.of(
                        new Trace(TraceKind.PROFILE, 1, Flank.LEFT, null, false, lengths, byHob),
                        new Trace(TraceKind.PROFILE, 1, Flank.RIGHT, null, false, lengths, withMachine)));

        List<Overlay> overlays = Prediction.of(measured(cut), null, List.of(gear), false, Tolerances.builtIn())
                .overlays();

        assertThat(overlays.get(0).explained()).isGreaterThan(0.99);
        assertThat(overlays.get(1).explained()).isCloseTo(0.5, within(0.07));
        assertThat(overlays.get(1).restRms()).isCloseTo(5 / Math.sqrt(2), within(0.2));
    }

    @Test
    void anUnreadEdgeLeavesThePredictionIncomplete() {
        Inspection hob = Hobs.inspection(HOB, Hobs.action(Hobs.edges(27, k -> k == 9 ? Double.NaN : 0)));

        Prediction prediction = Prediction.of(
                HobEvaluator.analyse(hob, null, Tolerances.builtIn()),
                null,
                List.of(Hobs.inspection(GEAR, List.of())),
                false,
                Tolerances.builtIn());

        assertThat(prediction.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aHobThatIsTurnedOverCutsTheOtherFlank() {
        HobResult hob = HobEvaluator.analyse(
                Hobs.inspection(
                        HOB, List.of(new EdgeByEdgeCut(HOB, 30, 0, FAULTS.get("rake")).lineOfAction(1, Flank.LEFT))),
                null,
                Tolerances.builtIn());

        assertThat(Prediction.of(hob, null, List.of(Hobs.inspection(GEAR, List.of())), true, Tolerances.builtIn())
                        .profiles())
                .extracting(profile -> profile.trace().flank())
                .containsExactly(Flank.RIGHT);
    }

    @Test
    void refusesAGearThatTheHobCannotCut() {
        HobResult hob = measured(new EdgeByEdgeCut(HOB, 30, 0, FAULTS.get("rake")));
        Inspection other = Hobs.inspection(new GearGeometry(2, 30, 20, 0, null, 20, null, null, false), List.of());

        assertThatThrownBy(() -> Prediction.of(hob, null, List.of(other), false, Tolerances.builtIn()))
                .hasMessage("a hob of module 3 and 20° does not cut a gear of module 2 and 20°");
    }
}
