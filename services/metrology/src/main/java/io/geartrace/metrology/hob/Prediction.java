package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearEvaluator;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Nominal;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The profile that a hob will cut on a part, judged as a measured one would be.
 *
 * @param profiles one per flank and start; the tooth is the start
 * @param flatDepth of the generating flats at the reference circle, in µm
 * @param overlays with the gears that were given, for each flank that they have
 */
public record Prediction(
        String part,
        GearGeometry gear,
        Verdict verdict,
        List<TraceResult> profiles,
        double flatDepth,
        List<Overlay> overlays,
        List<String> warnings) {

    /** What rounding in a file's header can account for. */
    private static final double MODULE_MM = 0.001;

    private static final double ANGLE_DEGREES = 0.02;

    public Prediction {
        profiles = List.copyOf(profiles);
        overlays = List.copyOf(overlays);
        warnings = List.copyOf(warnings);
    }

    /**
     * Predicts for a part that is known by its specification, by gears that this hob cut, or by both.
     *
     * @param gears inspections of those gears; the first supplies what the specification leaves out
     * @param turnedOver whether the hob's left flank cuts the gear's right one, as it does when their datum faces are opposed
     * @throws InputException if the gear is unknown, or this hob cannot cut it
     */
    public static Prediction of(
            HobResult hob,
            @Nullable PartSpecification part,
            List<Inspection> gears,
            boolean turnedOver,
            Tolerances tolerances) {
        if (hob.lines().isEmpty()) {
            throw new InputException("a prediction needs the hob's line of action, measured or composed");
        }
        List<Inspection> measured = gears.stream()
                .filter(gear -> gear.geometry() instanceof GearGeometry)
                .toList();
        GearGeometry gear = geometry(part, measured);
        requireMatch(hob.geometry(), gear);
        List<Inspection> alike = measured.stream()
                .filter(other -> other.geometry() instanceof GearGeometry shape && sameTeeth(shape, gear))
                .toList();

        List<Trace> traces = hob.lines().stream()
                .map(line -> profile(line, gear, turnedOver))
                .toList();
        Setup setup = alike.isEmpty() ? Setup.DEFAULT : alike.get(0).setup();
        var virtual = new Inspection(
                hob.evaluation().id(), "prediction", Header.EMPTY, gear, setup, traces, List.of(), List.of(), null);
        List<TraceResult> profiles =
                GearEvaluator.evaluate(virtual, part, tolerances).traces();
        List<TraceResult> found = alike.stream()
                .flatMap(other -> GearEvaluator.evaluate(other, part, tolerances).traces().stream())
                .toList();

        List<String> warnings = new ArrayList<>();
        if (hob.lines().stream().anyMatch(line -> !line.whole())
                || hob.lines().size() < 2 * hob.geometry().starts()) {
            warnings.add(
                    "The line of action does not have every edge of a contact region, on both flanks of every start.");
        }
        profiles.stream()
                .filter(trace -> trace.fault() != null)
                .forEach(trace -> warnings.add("Predicted " + trace.trace().label() + ": " + trace.fault()));
        Verdict verdict = profiles.stream()
                .flatMap(trace -> trace.characteristics().stream())
                .map(Characteristic::verdict)
                .reduce(warnings.isEmpty() ? Verdict.NOT_JUDGED : Verdict.INCOMPLETE, Verdict::worse);
        if (alike.size() < gears.size()) {
            warnings.add(gears.size() - alike.size() + " of the " + gears.size()
                    + " inspections given are not of this gear, and were left out.");
        }
        return new Prediction(
                part != null ? part.part() : measured.get(0).part(),
                gear,
                verdict,
                profiles,
                GeneratedProfile.flatDepth(hob.geometry(), gear),
                Stream.of(Flank.values())
                        .flatMap(flank -> Overlay.of(flank, profiles, found).stream())
                        .toList(),
                warnings);
    }

    private static GearGeometry geometry(@Nullable PartSpecification part, List<Inspection> measured) {
        Nominal nominal = part == null ? Nominal.NONE : part.nominal();
        return nominal.gear()
                .or(() -> measured.stream()
                        .findFirst()
                        .map(first -> nominal.complete((GearGeometry) Objects.requireNonNull(first.geometry()))))
                .orElseThrow(
                        () -> new InputException(
                                "a prediction needs the gear's module, teeth, pressure angle and face width, from its part specification or from a measured gear"));
    }

    private static void requireMatch(HobGeometry hob, GearGeometry gear) {
        if (gear.internal()) {
            throw new InputException("a hob cannot cut an internal gear");
        }
        if (!sameRack(hob, gear)) {
            throw new InputException("a hob of " + rack(hob) + " does not cut a gear of " + rack(gear));
        }
    }

    private static boolean sameRack(Geometry one, Geometry other) {
        return Math.abs(one.module() - other.module()) <= MODULE_MM
                && Math.abs(one.pressureAngle() - other.pressureAngle()) <= ANGLE_DEGREES;
    }

    private static boolean sameTeeth(GearGeometry one, GearGeometry other) {
        return sameRack(one, other)
                && one.teeth() == other.teeth()
                && Math.abs(one.helixAngle() - other.helixAngle()) <= ANGLE_DEGREES;
    }

    private static String rack(Geometry geometry) {
        return "module " + Decimals.upTo(geometry.module(), 4) + " and " + Decimals.upTo(geometry.pressureAngle(), 3)
                + "°";
    }

    private static Trace profile(LineOfAction line, GearGeometry gear, boolean turnedOver) {
        Curve curve = GeneratedProfile.of(line, gear);
        Flank flank = (line.flank() == Flank.LEFT) != turnedOver ? Flank.LEFT : Flank.RIGHT;
        return new Trace(TraceKind.PROFILE, line.start(), flank, null, false, curve.x(), curve.y());
    }
}
