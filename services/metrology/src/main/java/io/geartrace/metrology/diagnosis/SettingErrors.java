package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.signedUm;
import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Causes that move all teeth alike, and that a setting cures. */
final class SettingErrors {
    private static final String CONFIRM = " Confirm it on the mean of several gears first.";

    private final Symptoms symptoms;
    private final Offsets offsets;
    private final GearGeometry gear;
    /** Whether the pitch shows a fault of a hob with several starts. */
    private final boolean multiStart;

    SettingErrors(Symptoms symptoms, Offsets offsets, boolean multiStart) {
        this.multiStart = multiStart;
        this.symptoms = symptoms;
        this.offsets = offsets;
        gear = symptoms.gear;
    }

    List<Suspect> suspects() {
        return Stream.of(pressureAngle().stream(), lead().stream(), infeed().stream())
                .flatMap(suspects -> suspects)
                .toList();
    }

    private Optional<Suspect> pressureAngle() {
        double length = symptoms.slopeLength(TraceKind.PROFILE) * (gear.internal() ? -1 : 1);
        double tolerance = symptoms.tolerance("fHa");
        ToDoubleFunction<Flank> towardTip = flank -> offsets.pressureSlope(flank, gear) * length;
        List<Flank> off = Stream.of(Flank.values())
                .filter(flank -> Math.abs(towardTip.applyAsDouble(flank)) >= Suspect.MATTERS * tolerance)
                .toList();
        if (off.isEmpty()) {
            return Optional.empty();
        }
        boolean likeWear = off.stream().allMatch(flank -> towardTip.applyAsDouble(flank) < 0);
        return Optional.of(Suspect.of(
                Cause.PRESSURE_ANGLE,
                off.stream()
                        .mapToDouble(flank -> Math.abs(towardTip.applyAsDouble(flank)))
                        .max()
                        .orElseThrow(),
                tolerance,
                "The pressure angle is "
                        + joined(off, " and ", flank -> {
                            double cure = setting(flank).cancelling(offsets, gear);
                            return Decimals.fixed(Math.abs(cure), 3) + "° too " + (cure > 0 ? "small" : "large")
                                    + " on the " + flank.code() + " flank";
                        })
                        + ".",
                "The mean profile slope is off its target by "
                        + joined(off, " and ", flank -> signedUm(towardTip.applyAsDouble(flank)) + " " + flank.code())
                        + "."
                        + (likeWear
                                ? " A worn tool does the same, and one gear cannot tell the two apart: see the trend."
                                : "")
                        + (multiStart
                                ? " The runout of a hob with several starts tilts the profiles too, and cannot be told from this: mend the hob first."
                                : "")
                        + (fewTeeth(TraceKind.PROFILE) && symptoms.all("fHac").isEmpty()
                                ? " With so few teeth and no index, it may be eccentricity."
                                : ""),
                joined(off, " ", flank -> instruction(setting(flank))) + " On a hob, check the rake after sharpening."
                        + CONFIRM));
    }

    private List<Suspect> lead() {
        double length = symptoms.slopeLength(TraceKind.LEAD);
        double tolerance = symptoms.tolerance("fHb");
        double left = offsets.leadLeft() * length;
        double right = offsets.leadRight() * length;
        if (!(Math.abs(left) >= Suspect.MATTERS * tolerance || Math.abs(right) >= Suspect.MATTERS * tolerance)) {
            return List.of();
        }
        String orWobble = fewTeeth(TraceKind.LEAD)
                ? " With fewer than three teeth measured, this cannot be told from wobble."
                : "";
        if (Double.isNaN(left) || Double.isNaN(right)) {
            double slope = Double.isNaN(left) ? right : left;
            return List.of(Suspect.of(
                    Cause.HELIX_OR_TAPER,
                    slope,
                    tolerance,
                    "The helix angle is wrong, or the teeth are tapered.",
                    "Toward the far face the material is off its target by " + signedUm(slope)
                            + ". One flank cannot tell a helix error from taper." + orWobble,
                    "Measure the leads of both flanks."));
        }
        String slopes = "Toward the far face the material is off its target by " + signedUm(left) + " left and "
                + signedUm(right) + " right: ";
        double helix = Adjustment.HELIX_ANGLE.cancelling(offsets, gear);
        return List.of(
                Suspect.of(
                        Cause.HELIX_ANGLE,
                        (left - right) / 2,
                        tolerance,
                        "The helix is turned " + Decimals.fixed(Math.abs(helix), 3) + "° too far toward the "
                                + (helix < 0 ? "right" : "left") + " hand.",
                        slopes + um(Math.abs(left - right) / 2) + " of that turns both flanks the same way." + orWobble,
                        instruction(Adjustment.HELIX_ANGLE) + CONFIRM),
                Suspect.of(
                        Cause.TAPER,
                        (left + right) / 2,
                        tolerance,
                        "The teeth are tapered: " + um(Math.abs(left + right)) + " thicker at the "
                                + (left + right > 0 ? "far" : "datum") + " face.",
                        slopes + um(Math.abs(left + right) / 2) + " of that is common to both flanks." + orWobble,
                        instruction(Adjustment.TAPER) + " Check that the tailstock is in line with the table."
                                + CONFIRM));
    }

    private Optional<Suspect> infeed() {
        return Size.of(symptoms)
                .map(size -> Suspect.of(
                        Cause.INFEED,
                        size.excess(),
                        size.tolerance(),
                        "The teeth are " + um(Math.abs(size.excess())) + " too "
                                + (size.excess() > 0 ? "thick." : "thin."),
                        size.symbol() + " is that far, in tooth thickness, from the middle of its limits.",
                        instruction(Adjustment.INFEED) + CONFIRM));
    }

    private boolean fewTeeth(TraceKind kind) {
        return Stream.of(Flank.values())
                .map(flank -> symptoms.result.evaluated(kind, flank).size())
                .anyMatch(count -> count > 0 && count < 3);
    }

    private String instruction(Adjustment setting) {
        return setting.instruction(setting.cancelling(offsets, gear), gear);
    }

    private static Adjustment setting(Flank flank) {
        return flank == Flank.LEFT ? Adjustment.PRESSURE_ANGLE_LEFT : Adjustment.PRESSURE_ANGLE_RIGHT;
    }

    private static String joined(List<Flank> flanks, String separator, Function<Flank, String> words) {
        return flanks.stream().map(words).collect(Collectors.joining(separator));
    }
}
