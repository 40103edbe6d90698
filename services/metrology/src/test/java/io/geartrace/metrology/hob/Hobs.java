package io.geartrace.metrology.hob;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.tolerance.Din3968;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hob inspections for tests: module 3, 20°, 12 gashes. */
final class Hobs {
    static final HobGeometry HOB = new HobGeometry(3, 20, 1, 12, 73.5, false, null, null, null);
    static final HobDesign DESIGN = new HobDesign("HOB-3", 3, 20, 1, 12, 73.5);

    /** π·3·cos 20° / 12. */
    static final double STEP = 0.738032862;

    private Hobs() {}

    static Trace trace(TraceKind kind, int tooth, Flank flank, double from, double step, double... values) {
        return new Trace(
                kind,
                tooth,
                flank,
                null,
                false,
                IntStream.range(0, values.length)
                        .mapToDouble(i -> from + i * step)
                        .toArray(),
                values);
    }

    /** A value for each edge, by its number from 0. */
    static double[] edges(int count, DoubleUnaryOperator value) {
        return IntStream.range(0, count).asDoubleStream().map(value).toArray();
    }

    static List<Trace> bothFlanks(TraceKind kind, double from, double step, double... values) {
        return Stream.of(Flank.values())
                .map(flank -> trace(kind, 1, flank, from, step, values))
                .toList();
    }

    static List<Trace> action(double... values) {
        return bothFlanks(TraceKind.LINE_OF_ACTION, 0, STEP, values);
    }

    static List<Trace> lead(double... values) {
        return bothFlanks(TraceKind.HOB_LEAD, 0, 1.0 / 12, values);
    }

    static List<Trace> and(List<Trace> some, List<Trace> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    static Inspection inspection(Geometry geometry, List<Trace> traces) {
        return new Inspection("id", "test", Header.EMPTY, geometry, Setup.DEFAULT, traces, List.of(), List.of(), null);
    }

    static Inspection read(SimulatedHob hob) {
        return Formats.read(hob.sheet(), ReadSettings.NONE).get(0);
    }

    static PartSpecification required(String grade, HobRules.Deciding decide) {
        return PartSpecification.of("HOB-3", "A")
                .withAccuracy(new Accuracy(Din3968.CODE, grade))
                .withHob(new HobRules(decide, null, List.of()));
    }

    static Evaluation judge(Inspection inspection, String grade, HobRules.Deciding decide) {
        return HobEvaluator.evaluate(inspection, required(grade, decide), Tolerances.builtIn());
    }

    static Evaluation judge(List<Trace> traces) {
        return judge(inspection(HOB, traces), "A", HobRules.Deciding.MEASURED);
    }

    static Characteristic left(Evaluation evaluation, String symbol) {
        return evaluation.find(symbol, Flank.LEFT, 1).orElseThrow();
    }
}
