package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What all teeth of a gear have in common, and a setting can therefore move. NaN is unknown.
 *
 * @param profileLeft the mean slope of the material in µm per mm of roll length, without eccentricity and hob runout
 * @param leadLeft the mean slope of the material in µm per mm of face, without wobble
 * @param thickness of the teeth, in µm in the normal section
 * @param leadCrowning Cb in µm, the mean of both flanks
 */
public record Offsets(
        double profileLeft,
        double profileRight,
        double leadLeft,
        double leadRight,
        double thickness,
        double leadCrowning) {
    private static final double UM_PER_MM = 1000;

    /** As measured, against the design curves. */
    public static Offsets of(GearResult result) {
        var symptoms = new Symptoms(result);
        return of(symptoms, waves(symptoms));
    }

    static List<HobWave> waves(Symptoms symptoms) {
        return Stream.of(Flank.values())
                .flatMap(flank -> HobWave.on(symptoms, flank).stream())
                .toList();
    }

    private static Offsets of(Symptoms symptoms, List<HobWave> waves) {
        ToDoubleFunction<Flank> profile = flank -> mean(symptoms, TraceKind.PROFILE, flank)
                - waves.stream()
                        .filter(wave -> wave.flank() == flank)
                        .mapToDouble(HobWave::slope)
                        .sum();
        return new Offsets(
                profile.applyAsDouble(Flank.LEFT),
                profile.applyAsDouble(Flank.RIGHT),
                mean(symptoms, TraceKind.LEAD, Flank.LEFT),
                mean(symptoms, TraceKind.LEAD, Flank.RIGHT),
                UM_PER_MM * symptoms.value("sn", null, null),
                (symptoms.value("Cbm", Flank.LEFT, null) + symptoms.value("Cbm", Flank.RIGHT, null)) / 2);
    }

    /** Against the middle of the limits. Slopes without limits aim at 0; size and crowning without them have no aim. */
    static Offsets fromTarget(Symptoms symptoms, List<HobWave> waves) {
        Offsets measured = of(symptoms, waves);
        return new Offsets(
                measured.profileLeft - target(symptoms, TraceKind.PROFILE, Flank.LEFT),
                measured.profileRight - target(symptoms, TraceKind.PROFILE, Flank.RIGHT),
                measured.leadLeft - target(symptoms, TraceKind.LEAD, Flank.LEFT),
                measured.leadRight - target(symptoms, TraceKind.LEAD, Flank.RIGHT),
                Size.of(symptoms).map(Size::excess).orElse(Double.NaN),
                measured.leadCrowning - (symptoms.target("Cb", Flank.LEFT) + symptoms.target("Cb", Flank.RIGHT)) / 2);
    }

    public Offsets minus(Offsets other) {
        return new Offsets(
                profileLeft - other.profileLeft,
                profileRight - other.profileRight,
                leadLeft - other.leadLeft,
                leadRight - other.leadRight,
                thickness - other.thickness,
                leadCrowning - other.leadCrowning);
    }

    /** The tilt in µm per mm that eccentricity or wobble gives to one trace. */
    public static double mountingTilt(GearResult result, TraceResult trace) {
        return trace.slope() - new Symptoms(result).trueSlope(trace);
    }

    /** What turns both flanks the same way. */
    double helixSlope() {
        return (leadLeft - leadRight) / 2;
    }

    /** What thickens the tooth along the face. */
    double taperSlope() {
        return (leadLeft + leadRight) / 2;
    }

    /** Without what taper adds on a helical gear, where the hob travels along the face while it generates a profile. */
    double pressureSlope(Flank flank, GearGeometry gear) {
        double ofTaper =
                Double.isNaN(taperSlope()) ? 0 : taperSlope() * Math.tan(Math.toRadians(gear.baseHelixAngle()));
        return flank == Flank.LEFT ? profileLeft - ofTaper : profileRight + ofTaper;
    }

    private static double mean(Symptoms symptoms, TraceKind kind, Flank flank) {
        return symptoms.result.evaluated(kind, flank).stream()
                .mapToDouble(symptoms::trueSlope)
                .average()
                .orElse(Double.NaN);
    }

    private static double target(Symptoms symptoms, TraceKind kind, Flank flank) {
        String symbol = kind == TraceKind.PROFILE ? "fHa" : "fHb";
        double ofMean = symptoms.target(symbol + Symbols.MEAN, flank);
        double middle = Double.isNaN(ofMean) ? symptoms.target(symbol, flank) : ofMean;
        List<TraceResult> traces = symptoms.result.evaluated(kind, flank);
        return Double.isNaN(middle) || traces.isEmpty()
                ? 0
                : middle / traces.get(0).slopeFactor();
    }
}
