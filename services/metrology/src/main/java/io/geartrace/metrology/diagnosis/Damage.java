package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.metrology.rolling.Nick;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One flank of one tooth that differs from the others.
 *
 * @param height in µm, plus material positive
 * @param seenIn where it shows, in words
 */
record Damage(int tooth, @Nullable Flank flank, double height, double tolerance, String seenIn) {
    /** Times the median distance of a tooth from its neighbours. */
    private static final double STANDS_OUT = 8;

    private static final double ABOVE_NEIGHBOURS = 2.5;
    private static final int MOST_TEETH = 3;
    private static final int FEWEST_TEETH = 8;

    /** One suspect for each tooth, however many measurements show it. */
    static List<Suspect> suspects(Symptoms symptoms, List<Damage> inIndex) {
        List<Damage> all = new ArrayList<>(inIndex);
        for (Flank flank : Flank.values()) {
            all.addAll(inTraces(symptoms, TraceKind.PROFILE, flank));
            all.addAll(inTraces(symptoms, TraceKind.LEAD, flank));
        }
        all.addAll(inRolling(symptoms));
        Map<Integer, List<Damage>> byTooth =
                all.stream().collect(Collectors.groupingBy(Damage::tooth, TreeMap::new, Collectors.toList()));
        return byTooth.values().stream().map(Damage::suspect).toList();
    }

    private static Suspect suspect(List<Damage> signs) {
        Damage worst =
                Collections.max(signs, Comparator.comparingDouble(sign -> Math.abs(sign.height) / sign.tolerance));
        String flanks = signs.stream()
                .map(Damage::flank)
                .filter(Objects::nonNull)
                .distinct()
                .map(flank -> ", " + flank.code() + " flank")
                .collect(Collectors.joining());
        boolean raised = worst.height > 0;
        return Suspect.of(
                Cause.DAMAGE_OR_DIRT,
                worst.height,
                worst.tolerance,
                "Tooth " + worst.tooth + flanks
                        + (raised
                                ? ": a nick or dirt, " + um(worst.height) + " high."
                                : ": " + um(-worst.height) + " of material is missing."),
                "It stands out from the other teeth in "
                        + signs.stream().map(Damage::seenIn).distinct().collect(Collectors.joining(" and in ")) + "."
                        + (raised ? " One measurement cannot tell a nick from dirt." : ""),
                raised
                        ? "Clean the tooth and measure again. If it stays, look for where gears knock together."
                        : "Look at the tooth for a dent, a pore or a torn surface.");
    }

    /** A trace whose form deviation is far above that of the other teeth. */
    static List<Damage> inTraces(Symptoms symptoms, TraceKind kind, Flank flank) {
        String symbol = kind == TraceKind.PROFILE ? "ffa" : "ffb";
        double tolerance = symptoms.tolerance(symbol);
        if (symptoms.largest(symbol) < Suspect.MATTERS * tolerance) {
            return List.of();
        }
        List<TraceResult> traces = symptoms.result.evaluated(kind, flank);
        if (traces.size() < 3) {
            return List.of();
        }
        double usual = Samples.median(traces.stream()
                .mapToDouble(
                        trace -> symptoms.value(symbol, flank, trace.trace().tooth())));
        List<Damage> found = new ArrayList<>();
        for (TraceResult trace : traces) {
            double form = symptoms.value(symbol, flank, trace.trace().tooth());
            if (form >= 2 * usual && form - usual >= Suspect.MATTERS * tolerance) {
                var ripple = Arrays.stream(
                                Samples.ripple(Samples.of(trace, trace.trace().size())))
                        .summaryStatistics();
                found.add(new Damage(
                        trace.trace().tooth(),
                        flank,
                        Math.copySign(form - usual, ripple.getMax() + ripple.getMin()),
                        tolerance,
                        "its " + kind.code()));
            }
        }
        return found;
    }

    /** A nick of height h parts the centres by h/(2·sin αt). */
    private static List<Damage> inRolling(Symptoms symptoms) {
        double tolerance = symptoms.tolerance("fid");
        double toFlank = 2 * symptoms.sinPressure();
        return symptoms.all("hNd").stream()
                .filter(nick -> Symptoms.value(nick) >= Suspect.MATTERS * tolerance)
                .map(nick -> new Damage(
                        Nick.toothAt(Objects.requireNonNullElse(nick.position(), 0.0), symptoms.gear.teeth()),
                        null,
                        toFlank * Symptoms.value(nick),
                        toFlank * tolerance,
                        "the rolling test"))
                .toList();
    }

    /** Teeth that leave the index curve alone. A pattern that repeats every few teeth is allowed for. */
    static List<Damage> inIndex(Symptoms symptoms, Flank flank, boolean facesNextTooth, double[] index) {
        int teeth = index.length;
        if (teeth < FEWEST_TEETH) {
            return List.of();
        }
        double[] steps = IntStream.rangeClosed(1, Math.max(1, Math.min(ThreadPattern.MOST_STARTS, teeth / 5)))
                .mapToObj(period -> distances(index, period))
                .min(Comparator.comparingDouble(
                        distances -> Arrays.stream(distances).map(Math::abs).sum()))
                .orElseThrow();
        double tolerance = symptoms.tolerance("fp");
        double least = Math.max(
                Suspect.MATTERS * tolerance,
                STANDS_OUT * Samples.median(Arrays.stream(steps).map(Math::abs)));
        List<Damage> found = new ArrayList<>();
        for (int i = 0; i < teeth; i++) {
            double beside = Math.max(Math.abs(steps[(i + 1) % teeth]), Math.abs(steps[(i + teeth - 1) % teeth]));
            if (Math.abs(steps[i]) >= Math.max(least, ABOVE_NEIGHBOURS * beside)) {
                found.add(new Damage(i + 1, flank, facesNextTooth ? steps[i] : -steps[i], tolerance, "the index"));
            }
        }
        return found.size() <= MOST_TEETH ? found : List.of();
    }

    /** Each tooth less the median of the four that lie one and two periods from it. */
    private static double[] distances(double[] index, int period) {
        int teeth = index.length;
        double[] distances = new double[teeth];
        for (int i = 0; i < teeth; i++) {
            double a = index[Math.floorMod(i - 2 * period, teeth)];
            double b = index[Math.floorMod(i - period, teeth)];
            double c = index[(i + period) % teeth];
            double d = index[(i + 2 * period) % teeth];
            distances[i] = index[i]
                    - (Math.max(Math.min(a, b), Math.min(c, d)) + Math.min(Math.max(a, b), Math.max(c, d))) / 2;
        }
        return distances;
    }
}
