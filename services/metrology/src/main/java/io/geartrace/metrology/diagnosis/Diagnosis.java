package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.pitch.IndexCurve;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.inspection.Inspection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The likely causes of one gear's deviations. A cause is named when it alone uses half of a tolerance or more, so a
 * gear may get a finding while it still conforms.
 */
public final class Diagnosis {
    private Diagnosis() {}

    /** The cause that uses the largest share of a tolerance comes first. None for anything but a gear. */
    public static List<Finding> of(Inspection inspection, GearResult result) {
        if (result.geometry() == null) {
            return List.of();
        }
        var symptoms = new Symptoms(result);
        List<HobWave> waves = Offsets.waves(symptoms);
        Optional<Suspect> feedMarks = FeedMarks.suspect(symptoms);
        List<Suspect> suspects = toothToTooth(
                symptoms, inspection.setup().counterclockwise() == symptoms.gear.internal() ? Flank.RIGHT : Flank.LEFT);
        boolean multiStart = suspects.stream()
                .anyMatch(suspect -> !suspect.is(Cause.DAMAGE_OR_DIRT) && suspect.share() >= Suspect.MATTERS);
        suspects.addAll(new SettingErrors(symptoms, Offsets.fromTarget(symptoms, waves), multiStart).suspects());
        feedMarks.ifPresent(suspects::add);
        Clamping.eccentricity(symptoms, feedMarks.isPresent()).ifPresent(suspects::add);
        Clamping.wobble(symptoms).ifPresent(suspects::add);
        HobWave.suspect(symptoms, waves).ifPresent(suspects::add);
        Set<String> named = new HashSet<>();
        return suspects.stream()
                .filter(suspect -> suspect.share() >= Suspect.MATTERS)
                .sorted(Comparator.comparingDouble(Suspect::share).reversed())
                .filter(suspect -> suspect.is(Cause.DAMAGE_OR_DIRT)
                        || named.add(suspect.finding().cause()))
                .map(Suspect::finding)
                .toList();
    }

    /** Damaged teeth are taken out of the index first, as they would hide a pattern in it. */
    private static List<Suspect> toothToTooth(Symptoms symptoms, Flank facingNextTooth) {
        List<Damage> damaged = new ArrayList<>();
        Map<Flank, double[]> mended = new EnumMap<>(Flank.class);
        if (symptoms.largest("fp") >= Suspect.MATTERS / 2 * symptoms.tolerance("fp")) {
            for (IndexCurve curve : symptoms.result.pitch().index()) {
                if (curve.eccentricity() != null && curve.cumulative().x()[0] == 1) {
                    double[] index = curve.withoutEccentricity().y().clone();
                    for (Damage damage :
                            Damage.inIndex(symptoms, curve.flank(), curve.flank() == facingNextTooth, index)) {
                        index[damage.tooth() - 1] -=
                                curve.flank() == facingNextTooth ? damage.height() : -damage.height();
                        damaged.add(damage);
                    }
                    mended.put(curve.flank(), index);
                }
            }
        }
        List<Suspect> suspects = new ArrayList<>(Damage.suspects(symptoms, damaged));
        if (!mended.isEmpty()) {
            suspects.addAll(ThreadPattern.suspects(symptoms, facingNextTooth, mended));
        }
        return suspects;
    }
}
