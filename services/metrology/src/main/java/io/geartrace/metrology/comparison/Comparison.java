package io.geartrace.metrology.comparison;

import io.geartrace.metrology.diagnosis.Offsets;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.Software;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One gear at two times: before and after heat treatment, or new and used.
 *
 * @param pitchRoll the roll length at which the profiles are aligned
 */
public record Comparison(
        GearResult before,
        GearResult after,
        double pitchRoll,
        List<Change> changes,
        List<Difference> differences,
        List<String> warnings) {
    /** The prefix that turns a symbol into that of its change. */
    private static final String CHANGE = "d_";

    /** Aligns the profiles at the working pitch circle, or at the reference circle where none is given. */
    static Comparison of(GearResult before, GearResult after, @Nullable Double pitchDiameter) {
        GearGeometry gear = sharedGeometry(before, after);
        double pitchRoll = gear.rollLength(pitchDiameter != null ? pitchDiameter : gear.referenceDiameter());
        Set<String> warnings = new LinkedHashSet<>(doubts(before, after));
        List<Difference> differences = new ArrayList<>();
        for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
            for (Flank flank : Flank.values()) {
                for (TraceResult first : before.evaluated(kind, flank)) {
                    Optional<TraceResult> second = after.evaluated(kind, flank).stream()
                            .filter(trace ->
                                    trace.trace().tooth() == first.trace().tooth())
                            .findFirst();
                    Optional<Difference> difference = second.flatMap(trace -> Difference.of(
                            first,
                            trace,
                            Offsets.mountingTilt(after, trace) - Offsets.mountingTilt(before, first),
                            pitchRoll));
                    difference.ifPresent(differences::add);
                    if (difference.isEmpty()) {
                        warnings.add(
                                second.isEmpty()
                                        ? "Tooth " + first.trace().tooth()
                                                + " lacks a trace the second time, so its curves are not all compared."
                                        : "The " + kind.code() + " traces share no range"
                                                + (kind == TraceKind.PROFILE ? " that holds the pitch circle." : "."));
                    }
                }
            }
        }
        return new Comparison(
                before,
                after,
                pitchRoll,
                Change.between(before.evaluation(), after.evaluation()),
                List.copyOf(differences),
                List.copyOf(warnings));
    }

    static GearGeometry sharedGeometry(GearResult one, GearResult other) {
        GearGeometry first = one.geometry();
        GearGeometry second = other.geometry();
        if (first == null || second == null) {
            throw new InputException("only inspections of gears can be compared");
        }
        if (first.teeth() != second.teeth()
                || first.internal() != second.internal()
                || Math.abs(first.module() / second.module() - 1) > 1e-4
                || Math.abs(first.pressureAngle() - second.pressureAngle()) > 1e-3
                || Math.abs(first.helixAngle() - second.helixAngle()) > 1e-3) {
            throw new InputException(
                    "these are not the same gear: " + describe(first) + " against " + describe(second));
        }
        return first;
    }

    private static String describe(GearGeometry gear) {
        return gear.teeth() + (gear.internal() ? " internal" : "") + " teeth, module " + Decimals.upTo(gear.module(), 4)
                + ", pressure angle " + Decimals.upTo(gear.pressureAngle(), 3) + "°, helix "
                + Decimals.upTo(gear.helixAngle(), 3) + "°";
    }

    private static List<String> doubts(GearResult before, GearResult after) {
        List<String> doubts = new ArrayList<>();
        Evaluation first = before.evaluation();
        Evaluation second = after.evaluation();
        if (first.serial() != null && second.serial() != null && !first.serial().equals(second.serial())) {
            doubts.add("The serial numbers differ (" + first.serial() + ", " + second.serial()
                    + "), so the change includes the scatter from gear to gear.");
        }
        if (first.measuredAt() != null
                && second.measuredAt() != null
                && second.measuredAt().isBefore(first.measuredAt())) {
            doubts.add("The inspection given as 'after' is the earlier one.");
        }
        if (!before.conventions().equals(after.conventions())) {
            doubts.add("The two were evaluated by different conventions, which alone changes their values.");
        }
        return doubts;
    }

    public List<Wear> wear() {
        return differences.stream()
                .filter(difference -> difference.kind() == TraceKind.PROFILE)
                .map(Wear::of)
                .toList();
    }

    /**
     * The changes and the wear as an inspection of their own, under the part's number with " change" added. Imported,
     * each becomes a series with its control chart.
     */
    public Evaluation asEvaluation() {
        Evaluation first = before.evaluation();
        Evaluation second = after.evaluation();
        List<Characteristic> values = new ArrayList<>();
        changes.forEach(change -> values.add(Characteristic.of(
                CHANGE + change.symbol(), Nature.SIGNED, change.flank(), null, change.change(), change.unit())));
        wear().forEach(wear -> values.add(
                Symbols.value("hW", wear.flank(), wear.tooth(), wear.depth()).withPosition(wear.position())));
        return new Evaluation(
                Sha256.id(first.id(), second.id()),
                Evaluation.Kind.READINGS,
                second.part() + " change",
                second.serial(),
                second.measuredAt(),
                second.machine(),
                null,
                second.lot(),
                null,
                null,
                first.simulated() || second.simulated(),
                "comparison",
                Verdict.NOT_JUDGED,
                null,
                null,
                null,
                Software.VERSION,
                List.of(),
                values,
                List.of(),
                warnings);
    }
}
