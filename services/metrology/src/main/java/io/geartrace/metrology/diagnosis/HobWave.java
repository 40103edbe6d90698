package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Samples.dot;
import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The wave that a single-start hob leaves when it runs out: one turn of the hob generates one base pitch of profile, the
 * same on every tooth.
 *
 * @param slope in µm per mm, which the wave alone gives to a straight line fitted through it
 */
record HobWave(Flank flank, double amplitude, double slope, double explained) {
    static final String ADVICE =
            "Clock the hob's proof collars on the machine, clean its arbor and spacers, and check how it was sharpened.";

    private static final int POINTS = 48;
    /** A shorter piece of the wave is too like a parabola. */
    private static final double FEWEST_WAVES = 1.15;

    private static final double LEAST_EXPLAINED = 0.6;
    /** Below this share of the form tolerance the profiles cannot hold a wave that matters. */
    private static final double WORTH_A_LOOK = 0.3;

    /** Two shapes fitted together: their factors, and the sum of squares that they explain. */
    private record Pair(double first, double second, double explained) {
        static Pair fit(double[] values, double[] a, double[] b) {
            double aa = dot(a, a);
            double ab = dot(a, b);
            double bb = dot(b, b);
            double ay = dot(a, values);
            double by = dot(b, values);
            double first = (ay * bb - by * ab) / (aa * bb - ab * ab);
            double second = (by * aa - ay * ab) / (aa * bb - ab * ab);
            return new Pair(first, second, first * ay + second * by);
        }
    }

    static Optional<HobWave> on(Symptoms symptoms, Flank flank) {
        List<TraceResult> profiles = symptoms.result.evaluated(TraceKind.PROFILE, flank);
        if (profiles.isEmpty() || symptoms.largest("ffa") < WORTH_A_LOOK * symptoms.tolerance("ffa")) {
            return Optional.empty();
        }
        Range range = Objects.requireNonNull(profiles.get(0).range());
        // The path of contact crosses a helical flank aslant, so one normal base pitch along it spans pbt·cos²βb of
        // roll.
        double basePitch = Math.PI
                * symptoms.gear.baseDiameter()
                / symptoms.gear.teeth()
                * Math.pow(Math.cos(Math.toRadians(symptoms.gear.baseHelixAngle())), 2);
        if (range.length() < FEWEST_WAVES * basePitch) {
            return Optional.empty();
        }
        Set<Integer> damaged = Damage.inTraces(symptoms, TraceKind.PROFILE, flank).stream()
                .map(Damage::tooth)
                .collect(Collectors.toSet());
        List<Curve> sound = profiles.stream()
                .filter(trace -> !damaged.contains(trace.trace().tooth()))
                .map(trace -> Samples.of(trace, POINTS))
                .toList();
        Curve sum = sound.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow();
        double[] x = sum.x();
        double[] ripple = Arrays.stream(Samples.ripple(sum))
                .map(value -> value / sound.size())
                .toArray();
        Curve cos = Curve.of(x, roll -> Math.cos(2 * Math.PI * roll / basePitch));
        Curve sin = Curve.of(x, roll -> Math.sin(2 * Math.PI * roll / basePitch));
        Pair wave = Pair.fit(ripple, Samples.ripple(cos), Samples.ripple(sin));
        double explained = wave.explained() / dot(ripple, ripple);
        if (!(explained >= LEAST_EXPLAINED) || wave.explained() <= explainedByReliefs(x, ripple)) {
            return Optional.empty();
        }
        double slope = wave.first() * Fit.line(cos, range).slope()
                + wave.second() * Fit.line(sin, range).slope();
        return Optional.of(new HobWave(flank, Math.hypot(wave.first(), wave.second()), slope, explained));
    }

    /** Tip and root relief that the part does not declare also leave an S, but with corners. */
    private static double explainedByReliefs(double[] x, double[] ripple) {
        List<double[]> corners = new ArrayList<>();
        for (int i = 2; i < x.length - 2; i += 2) {
            double corner = x[i];
            corners.add(Samples.ripple(Curve.of(x, roll -> Math.abs(roll - corner))));
        }
        double best = 0;
        for (double[] low : corners.subList(0, corners.size() / 2)) {
            for (double[] high : corners.subList(corners.size() / 2, corners.size())) {
                best = Math.max(best, Pair.fit(ripple, low, high).explained());
            }
        }
        return best;
    }

    /** A hob e off centre moves the rack radially by ±e, and so each flank by ±e·sin αt. */
    static Optional<Suspect> suspect(Symptoms symptoms, List<HobWave> waves) {
        if (waves.isEmpty()) {
            return Optional.empty();
        }
        var amplitudes = waves.stream().mapToDouble(HobWave::amplitude).summaryStatistics();
        String flanks = waves.stream()
                .map(wave -> um(2 * wave.amplitude) + " high on the " + wave.flank.code() + " flank ("
                        + Math.round(100 * wave.explained) + " % of its ripple)")
                .collect(Collectors.joining(" and "));
        return Optional.of(Suspect.of(
                Cause.HOB_RUNOUT,
                2 * amplitudes.getMax(),
                symptoms.tolerance("ffa"),
                "The hob runs out by about " + um(2 * amplitudes.getAverage() / symptoms.sinPressure()) + ".",
                "The mean profile has one wave per base pitch, " + flanks
                        + ". This cannot tell a hob that is mounted out of true from one that was sharpened so, or from a grinding worm that runs out.",
                ADVICE));
    }
}
