package io.geartrace.metrology.gear;

import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.metrology.pitch.IndexCurve;
import io.geartrace.metrology.pitch.PitchEvaluator;
import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Slopes as they would be if the gear ran true: profiles without its eccentricity, leads without its wobble. */
final class Mounting {
    private Mounting() {}

    /**
     * The wave n(θ) that eccentricity puts into a flank's index, taken along the base tangent, tilts the profile of the
     * tooth at θ by −n′(θ)/rb toward the tip, on either flank and on internal gears too. θ is taken where the gear
     * has rolled from the index circle to the middle of the profile.
     */
    static List<Characteristic> withoutEccentricity(
            List<TraceResult> traces, PitchResult pitch, GearGeometry gear, Setup setup) {
        double indexDiameter = PitchEvaluator.measuringDiameter(gear, setup);
        List<Characteristic> corrected = new ArrayList<>();
        for (IndexCurve index : pitch.index()) {
            Harmonic wave = index.eccentricity();
            if (wave != null) {
                for (TraceResult result : GearResult.evaluated(traces, TraceKind.PROFILE, index.flank())) {
                    double length = result.slopeFactor();
                    double rolled = (Objects.requireNonNull(result.range()).middle() - gear.rollLength(indexDiameter))
                            * 2
                            / gear.baseDiameter();
                    double angle = Harmonic.angle(result.trace().tooth(), gear.teeth())
                            + ((index.flank() == Flank.LEFT) == setup.counterclockwise() ? -rolled : rolled);
                    double tilt = -wave.rise(angle) * 2 / indexDiameter;
                    corrected.add(Symbols.value(
                            "fHac",
                            index.flank(),
                            result.trace().tooth(),
                            result.slope() * length - tilt * Math.abs(length)));
                }
            }
        }
        return corrected;
    }

    /** A tilted axis swings fHb once a revolution. Three teeth spread round the gear give the wave. */
    static List<Characteristic> withoutWobble(List<TraceResult> traces, GearGeometry gear) {
        List<Characteristic> values = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            List<TraceResult> leads = GearResult.evaluated(traces, TraceKind.LEAD, flank);
            double[] angles = leads.stream()
                    .mapToDouble(lead -> Harmonic.angle(lead.trace().tooth(), gear.teeth()))
                    .toArray();
            double[] slopes = leads.stream()
                    .mapToDouble(lead -> lead.slope() * lead.slopeFactor())
                    .toArray();
            Harmonic wave = Harmonic.fit(angles, slopes).orElse(null);
            if (wave != null) {
                for (int i = 0; i < slopes.length; i++) {
                    values.add(
                            Symbols.value("fHbc", flank, leads.get(i).trace().tooth(), slopes[i] - wave.at(angles[i])));
                }
            }
        }
        return values;
    }
}
