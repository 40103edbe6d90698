package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one evaluated gear, and the tolerances that say how much of each matters. */
final class Symptoms {
    /** The yardstick where the gear has no limit: an ordinary hobbed gear. */
    private static final String USUAL_CLASS = "7";
    /** In µm, for sizes that ISO 1328-1 does not cover: about that class on a small gear. */
    private static final double USUAL_TOLERANCE = 10;

    private static final double USUAL_RUNOUT = 30;

    final GearResult result;
    final GearGeometry gear;
    private final Map<String, List<Characteristic>> bySymbol = new HashMap<>();

    Symptoms(GearResult result) {
        this.result = result;
        GearGeometry geometry = result.geometry();
        if (geometry == null) {
            throw new InputException(
                    "the inspection of " + result.evaluation().part() + " is not of a gear with known geometry");
        }
        gear = geometry;
        for (Characteristic c : result.evaluation().characteristics()) {
            if (c.at() == null && c.value() != null) {
                bySymbol.computeIfAbsent(c.symbol(), symbol -> new ArrayList<>())
                        .add(c);
            }
        }
    }

    List<Characteristic> all(String symbol) {
        return bySymbol.getOrDefault(symbol, List.of());
    }

    /** NaN where there is none. */
    double value(String symbol, @Nullable Flank flank, @Nullable Integer tooth) {
        for (Characteristic c : all(symbol)) {
            if (c.flank() == flank && Objects.equals(c.tooth(), tooth)) {
                return value(c);
            }
        }
        return Double.NaN;
    }

    static double value(Characteristic c) {
        return Objects.requireNonNull(c.value());
    }

    /** The largest on any tooth or flank; 0 where there is none. */
    double largest(String symbol) {
        return all(symbol).stream().mapToDouble(Symptoms::value).max().orElse(0);
    }

    /** The middle of two-sided limits; NaN without them. */
    double target(String symbol, @Nullable Flank flank) {
        for (Characteristic c : all(symbol)) {
            if (c.flank() == flank && c.lower() != null && c.upper() != null) {
                return (c.lower() + c.upper()) / 2;
            }
        }
        return Double.NaN;
    }

    /** The upper limit of a magnitude, or half the width of two-sided limits; the tightest of both flanks. */
    double tolerance(String symbol) {
        double tightest = Double.POSITIVE_INFINITY;
        for (Characteristic c : all(symbol)) {
            if (c.upper() != null && (c.lower() != null || c.nature() == Nature.MAGNITUDE)) {
                double room =
                        c.lower() == null || c.nature() == Nature.MAGNITUDE ? c.upper() : (c.upper() - c.lower()) / 2;
                tightest = room > 0 ? Math.min(tightest, room) : tightest;
            }
        }
        if (tightest < Double.POSITIVE_INFINITY) {
            return tightest;
        }
        Tolerance usual = Tolerances.builtIn()
                .standard(Tolerances.ISO_2013)
                .limits(gear, USUAL_CLASS)
                .get(symbol);
        return usual != null
                ? usual.amount()
                : symbol.equals("Fr") || symbol.equals("Fp") ? USUAL_RUNOUT : USUAL_TOLERANCE;
    }

    /** The slope of a trace's material in µm per mm, without the tilt that eccentricity or wobble gives it. */
    double trueSlope(TraceResult trace) {
        String symbol = trace.trace().kind() == TraceKind.PROFILE ? "fHac" : "fHbc";
        double corrected = value(symbol, trace.trace().flank(), trace.trace().tooth());
        return Double.isNaN(corrected) ? trace.slope() : corrected / trace.slopeFactor();
    }

    /** The length over which a kind of trace states its slope, in mm; NaN with no such trace. */
    double slopeLength(TraceKind kind) {
        return result.traces(kind).stream()
                .filter(trace -> trace.fault() == null)
                .mapToDouble(trace -> Math.abs(trace.slopeFactor()))
                .findFirst()
                .orElse(Double.NaN);
    }

    double sinPressure() {
        return Math.sin(Math.toRadians(gear.transversePressureAngle()));
    }
}
