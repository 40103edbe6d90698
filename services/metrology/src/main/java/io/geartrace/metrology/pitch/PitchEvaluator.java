package io.geartrace.metrology.pitch;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.metrology.size.ToothSize;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pitch and runout from index and runout tables. An index value is a flank's position along the measuring
 * circle, positive in the direction of counting on both flanks. A table that lacks a tooth gives no value.
 */
public final class PitchEvaluator {
    /** With fewer teeth, a wave once a revolution cannot be told from single pitch deviations. */
    private static final int FEWEST_TEETH_FOR_WAVE = 5;

    private final GearGeometry gear;
    private final Conventions.SectorPitch sector;
    private final boolean rightFlankLeads;
    private final double measuringDiameter;
    private final @Nullable Double ball;
    private final List<Characteristic> values = new ArrayList<>();

    private PitchEvaluator(GearGeometry gear, Setup setup, Conventions conventions) {
        this.gear = gear;
        this.sector = conventions.sectorPitch();
        this.rightFlankLeads = setup.counterclockwise() == gear.internal();
        this.measuringDiameter = measuringDiameter(gear, setup);
        this.ball = setup.ballDiameter();
    }

    public static PitchResult evaluate(Inspection inspection, GearGeometry gear, Conventions conventions) {
        return new PitchEvaluator(gear, inspection.setup(), conventions).evaluate(inspection);
    }

    /** The circle on which pitch was measured. */
    public static double measuringDiameter(GearGeometry gear, Setup setup) {
        double diameter = setup.indexDiameter() != null ? setup.indexDiameter() : gear.measuringDiameter();
        return diameter > gear.baseDiameter() ? diameter : gear.referenceDiameter();
    }

    private PitchResult evaluate(Inspection inspection) {
        List<IndexCurve> index = new ArrayList<>();
        Map<Flank, IndexCurve> complete = new EnumMap<>(Flank.class);
        for (Trace trace : inspection.traces(TraceKind.INDEX)) {
            Flank flank = Objects.requireNonNullElse(trace.flank(), Flank.LEFT);
            String fault = fault(trace);
            IndexCurve curve = indexCurve(flank, Curve.of(trace), fault == null);
            index.add(curve);
            addPitch(curve, fault);
            if (fault == null) {
                complete.put(flank, curve);
            }
        }
        IndexCurve left = complete.get(Flank.LEFT);
        IndexCurve right = complete.get(Flank.RIGHT);
        List<Trace> probed = inspection.traces(TraceKind.RUNOUT);
        Curve runout = null;
        for (Trace trace : probed) {
            runout = Curve.of(trace);
            addRunout(runout, fault(trace), null);
        }
        if (left != null
                && right != null
                && left.cumulative().x()[0] == right.cumulative().x()[0]) {
            if (runout == null) {
                runout = runoutFrom(left.cumulative(), right.cumulative());
                addRunout(runout, null, "worked out from the index of both flanks");
            }
            add(
                    "Rs",
                    null,
                    spread(left.cumulative().plus(-1, right.cumulative()).y()));
        }
        return new PitchResult(index, runout, !probed.isEmpty(), values);
    }

    /** Why a table is not one value for each tooth, if so. */
    private @Nullable String fault(Trace trace) {
        long defined =
                Arrays.stream(trace.deviations()).filter(Double::isFinite).count();
        if (defined != gear.teeth() || trace.size() != gear.teeth()) {
            return "the " + trace.kind().code() + " table has " + (defined == gear.teeth() ? trace.size() : defined)
                    + " values for " + gear.teeth() + " teeth";
        }
        double[] numbers = trace.positions();
        return numbers[numbers.length - 1] - numbers[0] == gear.teeth() - 1
                ? null
                : "the teeth of the " + trace.kind().code() + " table are not numbered in a row";
    }

    private IndexCurve indexCurve(Flank flank, Curve cumulative, boolean complete) {
        double[] teeth = cumulative.x();
        double[] y = cumulative.y();
        double[] single = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            single[i] = i == 0
                    ? (complete ? y[0] - y[y.length - 1] : Double.NaN)
                    : teeth[i] - teeth[i - 1] == 1 ? y[i] - y[i - 1] : Double.NaN;
        }
        Harmonic wave = complete ? wave(cumulative) : null;
        return new IndexCurve(
                flank,
                cumulative,
                new Curve(teeth, single),
                wave == null ? cumulative : without(wave, cumulative),
                wave);
    }

    private void addPitch(IndexCurve curve, @Nullable String fault) {
        Flank flank = curve.flank();
        if (fault != null) {
            List.of("fp", "fu", "Rp", "Fp").forEach(symbol -> addAbsent(symbol, flank, fault));
            return;
        }
        double[] single = curve.single().y();
        double largest = 0;
        double jump = 0;
        for (int i = 0; i < single.length; i++) {
            largest = Math.max(largest, Math.abs(single[i]));
            jump = Math.max(jump, Math.abs(single[i] - single[(i + 1) % single.length]));
        }
        add("fp", flank, largest);
        add("fu", flank, jump);
        add("Rp", flank, spread(single));
        add("Fp", flank, spread(curve.cumulative().y()));
        int pitches = GearGeometry.sectorPitches(gear.teeth());
        if (pitches > 0) {
            add("Fpz8", flank, sectorPitch(curve.cumulative().y(), pitches));
        }
        if (curve.eccentricity() != null) {
            add("Fpc", flank, spread(curve.withoutEccentricity().y()));
        }
    }

    /** The largest range in any window is the largest difference between any two teeth that one window can hold. */
    private double sectorPitch(double[] index, int pitches) {
        double largest = 0;
        for (int apart = sector == Conventions.SectorPitch.RANGE ? 1 : pitches; apart <= pitches; apart++) {
            for (int i = 0; i < index.length; i++) {
                largest = Math.max(largest, Math.abs(index[(i + apart) % index.length] - index[i]));
            }
        }
        return largest;
    }

    private void addRunout(Curve runout, @Nullable String fault, @Nullable String note) {
        if (fault != null) {
            addAbsent("Fr", null, fault);
            return;
        }
        values.add(Symbols.value("Fr", null, null, spread(runout.y())).withNote(note));
        Harmonic wave = wave(runout);
        if (wave != null) {
            add("Frc", null, spread(without(wave, runout).y()));
        }
    }

    /**
     * A ball in the space at the left flank of each tooth. A space that is narrower by Δ on the measuring circle lifts it
     * by Δ·(db/dM) / (2·sin αK), where αK is the pressure angle at the ball's centre.
     */
    private Curve runoutFrom(Curve left, Curve right) {
        int side = gear.internal() ? -1 : 1;
        double factor = side * gear.baseDiameter() / measuringDiameter / (2 * Math.sin(angleAtBall()));
        int teeth = gear.teeth();
        double[] radial = new double[teeth];
        for (int i = 0; i < teeth; i++) {
            radial[i] = factor
                    * (rightFlankLeads
                            ? right.y()[(i + teeth - 1) % teeth] - left.y()[i]
                            : left.y()[i] - right.y()[(i + 1) % teeth]);
        }
        return new Curve(left.x(), radial)
                .shifted(-Arrays.stream(radial).average().orElse(0));
    }

    /** Of the file's ball, else of the one that touches on the measuring circle. */
    private double angleAtBall() {
        ToothSize size = ToothSize.nominal(gear);
        if (ball != null && size.holds(ball)) {
            return size.angleAtCentre(ball);
        }
        return pressureAngle() + (gear.internal() ? -1 : 1) * (Math.PI / gear.teeth() - halfToothAngle());
    }

    private double pressureAngle() {
        return Math.acos(gear.baseDiameter() / measuringDiameter);
    }

    private double halfToothAngle() {
        return ToothSize.nominal(gear).halfAngleAt(measuringDiameter);
    }

    private @Nullable Harmonic wave(Curve table) {
        if (gear.teeth() < FEWEST_TEETH_FOR_WAVE) {
            return null;
        }
        return Harmonic.fit(
                        Curve.of(table.x(), tooth -> Harmonic.angle(tooth, gear.teeth()))
                                .y(),
                        table.y())
                .orElse(null);
    }

    private Curve without(Harmonic wave, Curve table) {
        return table.plus(-1, Curve.of(table.x(), tooth -> wave.at(Harmonic.angle(tooth, gear.teeth()))));
    }

    private static double spread(double[] values) {
        var statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    private void add(String symbol, @Nullable Flank flank, double value) {
        values.add(Symbols.value(symbol, flank, null, value));
    }

    private void addAbsent(String symbol, @Nullable Flank flank, String fault) {
        values.add(
                Symbols.value(symbol, flank, null, Double.NaN).withNote(fault).withVerdict(Verdict.INCOMPLETE));
    }
}
