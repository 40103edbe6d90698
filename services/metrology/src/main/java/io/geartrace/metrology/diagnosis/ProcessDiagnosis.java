package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.signedUm;
import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to adjust on one machine that makes one part.
 *
 * @param gears those cut since the tool was last changed, the oldest first
 * @param averaged how many of the last gears the corrections rest on
 * @param findings a trend, if there is one, then the causes found on half of those gears or more
 */
public record ProcessDiagnosis(List<Gear> gears, int averaged, List<Finding> findings, CorrectionFile corrections) {
    public static final int USUAL_COUNT = 5;
    /** The share of a tolerance from which a drift is named, and from which a correction is worth making. */
    private static final double NOTICEABLE = 0.2;
    /** In µm of thickness, where the size has no limits. */
    private static final double USUAL_SIZE_TOLERANCE = 20;

    /**
     * One gear of the run.
     *
     * @param profileSlope in µm toward the tip, the mean of both flanks
     * @param thickness in µm over that of the first gear
     */
    public record Gear(
            String id,
            @Nullable String serial,
            @Nullable Double profileSlope,
            @Nullable Double thickness) {}

    /** From gears in the order in which they were made; the corrections from the last {@code count} of them. */
    public static ProcessDiagnosis of(List<GearResult> results, int count) {
        if (results.isEmpty() || count < 1) {
            throw new InputException("a diagnosis needs one gear or more");
        }
        GearResult newest = results.get(results.size() - 1);
        int first = results.size() - 1;
        while (first > 0 && sameSetUp(results.get(first - 1), newest)) {
            first--;
        }
        List<Symptoms> run = results.subList(first, results.size()).stream()
                .map(Symptoms::new)
                .toList();
        List<Symptoms> last = run.subList(Math.max(0, run.size() - count), run.size());
        Symptoms yardstick = run.get(run.size() - 1);
        List<Gear> gears = gears(run);
        Optional<Finding> drift = drift(gears, yardstick);
        boolean worn = drift.filter(finding -> finding.cause().equals(Cause.TOOL_WEAR.code()))
                .isPresent();
        List<Finding> findings = Stream.concat(
                        drift.stream(),
                        recurring(last)
                                .filter(finding -> !worn || !finding.cause().equals(Cause.PRESSURE_ANGLE.code())))
                .toList();
        List<Offsets> offsets = last.stream()
                .map(symptoms -> Offsets.fromTarget(symptoms, Offsets.waves(symptoms)))
                .toList();
        List<Correction> corrections = Correction.cancelling(
                        offsets,
                        yardstick.gear,
                        (setting, amount) -> Math.abs(amount) >= NOTICEABLE * fullTolerance(setting, yardstick))
                .stream()
                .map(correction -> worn
                                && (correction.setting() == Adjustment.PRESSURE_ANGLE_LEFT
                                        || correction.setting() == Adjustment.PRESSURE_ANGLE_RIGHT)
                        ? correction.withheld("Change the worn tool instead.")
                        : correction)
                .toList();
        return new ProcessDiagnosis(
                gears,
                last.size(),
                findings,
                CorrectionFile.of(
                        CorrectionFile.Purpose.CENTRE,
                        last.stream()
                                .map(symptoms -> symptoms.result.evaluation())
                                .toList(),
                        corrections));
    }

    private static boolean sameSetUp(GearResult one, GearResult other) {
        return Objects.equals(one.evaluation().tool(), other.evaluation().tool())
                && Objects.equals(one.geometry(), other.geometry());
    }

    /** The amount of a setting that would use up a whole tolerance. */
    private static double fullTolerance(Adjustment setting, Symptoms symptoms) {
        double profile = symptoms.tolerance("fHa") / symptoms.slopeLength(TraceKind.PROFILE);
        double lead = symptoms.tolerance("fHb") / symptoms.slopeLength(TraceKind.LEAD);
        var atLimit = new Offsets(
                profile,
                profile,
                lead,
                setting == Adjustment.TAPER ? lead : -lead,
                sizeTolerance(symptoms),
                symptoms.tolerance("Cb"));
        return Math.abs(setting.cancelling(atLimit, symptoms.gear));
    }

    private static double sizeTolerance(Symptoms symptoms) {
        return Size.of(symptoms).map(Size::tolerance).orElse(USUAL_SIZE_TOLERANCE);
    }

    private static List<Gear> gears(List<Symptoms> run) {
        List<Offsets> offsets =
                run.stream().map(symptoms -> Offsets.of(symptoms.result)).toList();
        double start = offsets.stream()
                .mapToDouble(Offsets::thickness)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        return IntStream.range(0, run.size())
                .mapToObj(i -> {
                    Symptoms symptoms = run.get(i);
                    double slope = DoubleStream.of(
                                            offsets.get(i).profileLeft(),
                                            offsets.get(i).profileRight())
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN)
                            * symptoms.slopeLength(TraceKind.PROFILE)
                            * (symptoms.gear.internal() ? -1 : 1);
                    double thickness = offsets.get(i).thickness() - start;
                    return new Gear(
                            symptoms.result.evaluation().id(),
                            symptoms.result.evaluation().serial(),
                            Double.isNaN(slope) ? null : slope,
                            Double.isNaN(thickness) ? null : thickness);
                })
                .toList();
    }

    /** A tool wears most at its tips, which cut the root: the teeth grow thicker, and most at the root. */
    private static Optional<Finding> drift(List<Gear> gears, Symptoms yardstick) {
        double slope = change(gears, Gear::profileSlope);
        double size = change(gears, Gear::thickness);
        String over = "Over the last " + gears.size() + " gears ";
        if (slope <= -NOTICEABLE * yardstick.tolerance("fHa") && size >= 0) {
            return Optional.of(new Finding(
                    Cause.TOOL_WEAR.code(),
                    "The tool is wearing.",
                    over + "the profile slope has moved steadily by " + signedUm(slope)
                            + (size > 0
                                    ? ", and the teeth have grown " + um(size) + " thicker."
                                    : "; no measured size confirms it."),
                    -slope,
                    "Shift, sharpen or dress the tool."));
        }
        if (Math.abs(size) >= NOTICEABLE * sizeTolerance(yardstick)) {
            return Optional.of(new Finding(
                    Cause.SIZE_DRIFT.code(),
                    "The teeth are growing " + (size > 0 ? "thicker." : "thinner."),
                    over + "their thickness has moved steadily by " + signedUm(size) + "."
                            + (size > 0
                                    ? " The size alone cannot tell tool wear from a machine that warms up."
                                    : " Tool wear would make them thicker."),
                    Math.abs(size),
                    "Correct the infeed, and watch the machine's temperature."));
        }
        return Optional.empty();
    }

    private static double change(List<Gear> gears, Function<Gear, @Nullable Double> quantity) {
        return Trend.in(gears.stream()
                        .mapToDouble(gear -> Objects.requireNonNullElse(quantity.apply(gear), Double.NaN))
                        .toArray())
                .map(Trend::change)
                .orElse(0.0);
    }

    /** In the words of the newest gear that has each. */
    private static Stream<Finding> recurring(List<Symptoms> last) {
        Map<String, List<Finding>> byCause = new LinkedHashMap<>();
        for (int i = last.size() - 1; i >= 0; i--) {
            Set<String> seen = new HashSet<>();
            last.get(i).result.evaluation().findings().stream()
                    .filter(finding -> seen.add(finding.cause()))
                    .forEach(finding -> byCause.computeIfAbsent(finding.cause(), cause -> new ArrayList<>())
                            .add(finding));
        }
        return byCause.values().stream()
                .filter(found -> 2 * found.size() >= last.size())
                .map(found -> {
                    Finding newest = found.get(0);
                    boolean corrected = Stream.of(Cause.PRESSURE_ANGLE, Cause.HELIX_ANGLE, Cause.TAPER, Cause.INFEED)
                            .anyMatch(cause -> cause.code().equals(newest.cause()));
                    return last.size() == 1
                            ? newest
                            : new Finding(
                                    newest.cause(),
                                    newest.summary(),
                                    "Found on " + found.size() + " of the last " + last.size()
                                            + " gears. On the newest: " + newest.evidence(),
                                    newest.effect(),
                                    corrected ? "See the correction, which rests on their mean." : newest.advice());
                });
    }
}
