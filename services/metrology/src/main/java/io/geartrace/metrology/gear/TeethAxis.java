package io.geartrace.metrology.gear;

import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.metrology.pitch.IndexCurve;
import io.geartrace.metrology.pitch.PitchEvaluator;
import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.metrology.size.ToothSize;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the axis of the teeth lies against the datum axis: beside it (eccentricity) and askew (wobble), from the waves
 * once a revolution in the index, N(θ), and in the lead slopes, S(θ).
 *
 * <p>On a helical gear each shows in both. The helix carries a flank round the gear, so the index wave tilts the lead
 * by 2·tan βb·N′/dM. What is left of the slope, w, is the lean of the axis; that lifts and lowers the rim, which the helix
 * turns into an index wave of tan βb·(w′·dM/2 ∓ w·L·dM/db). Both are taken out where index and leads were measured.
 */
final class TeethAxis {
    private final GearGeometry gear;
    private final double diameter;
    private final boolean counterclockwise;
    private final Map<Flank, Harmonic> index = new EnumMap<>(Flank.class);
    private final List<Double> swings = new ArrayList<>();
    private boolean tested = true;
    private boolean mixed;

    private TeethAxis(GearGeometry gear, Setup setup) {
        this.gear = gear;
        diameter = PitchEvaluator.measuringDiameter(gear, setup);
        counterclockwise = setup.counterclockwise();
    }

    static List<Characteristic> of(List<TraceResult> traces, PitchResult pitch, GearGeometry gear, Setup setup) {
        var axis = new TeethAxis(gear, setup);
        for (Flank flank : Flank.values()) {
            axis.separate(
                    flank,
                    pitch.flank(flank).map(IndexCurve::eccentricity).orElse(null),
                    GearResult.evaluated(traces, TraceKind.LEAD, flank));
        }
        return Stream.concat(axis.eccentricity().stream(), axis.wobble().stream())
                .toList();
    }

    private void separate(Flank flank, @Nullable Harmonic wave, List<TraceResult> leads) {
        int side = flank == Flank.LEFT ? 1 : -1;
        double[] angles = leads.stream()
                .mapToDouble(lead -> Harmonic.angle(lead.trace().tooth(), gear.teeth()))
                .toArray();
        double[] slopes = leads.stream()
                .mapToDouble(lead -> lead.slope() * (gear.internal() ? -side : side))
                .toArray();
        double tanHelix = Math.tan(Math.toRadians(gear.baseHelixAngle()));
        if (wave != null) {
            Arrays.setAll(slopes, i -> slopes[i] - 2 * tanHelix * wave.rise(angles[i]) / diameter);
        }
        Harmonic lean = Harmonic.fit(angles, slopes).orElse(null);
        if (lean != null) {
            swings.add(lean.amplitude() * Math.abs(leads.get(0).slopeFactor()));
            tested &= leads.size() > 3;
        }
        mixed |= tanHelix != 0 && (wave == null) != (lean == null);
        if (wave != null && lean != null) {
            double along = tanHelix * diameter / 2;
            double across = (counterclockwise ? side : -side)
                    * tanHelix
                    * gear.rollLength(diameter)
                    * diameter
                    / gear.baseDiameter();
            index.put(
                    flank,
                    new Harmonic(
                            0,
                            wave.cosine() + along * lean.sine() - across * lean.cosine(),
                            wave.sine() - along * lean.cosine() - across * lean.sine()));
        } else if (wave != null) {
            index.put(flank, wave);
        }
    }

    /**
     * A centre moved by e toward φ moves the flanks of the tooth at θ by e·sin(φ − θ ± a)·dM/db, with a the angle between
     * the flank's normal and the tooth's tangent. The mean of both flanks holds e·cos a, and the width of a space
     * holds 2e·sin(a ± π/z), which is what runout sees. One flank gives the amount alone.
     */
    private List<Characteristic> eccentricity() {
        double toBase = gear.baseDiameter() / diameter;
        String note = mixed
                ? "on a helical gear this includes wobble, unless the leads of three teeth are measured too"
                : null;
        Harmonic left = index.get(Flank.LEFT);
        Harmonic right = index.get(Flank.RIGHT);
        if (left == null || right == null) {
            return index.values().stream()
                    .map(wave -> Symbols.value("ecc", null, null, wave.amplitude() * toBase)
                            .withNote(note))
                    .toList();
        }
        double cosine = (left.cosine() + right.cosine()) / 2;
        double sine = (left.sine() + right.sine()) / 2;
        // The space at a left flank ends at the right flank of the neighbouring tooth, a pitch away.
        double step = (counterclockwise != gear.internal() ? 2 : -2) * Math.PI / gear.teeth();
        double width = Math.hypot(left.cosine() - right.at(step), left.sine() - right.rise(step));
        double lean = Math.acos(toBase)
                + (gear.internal() ? 1 : -1) * ToothSize.nominal(gear).halfAngleAt(diameter);
        return List.of(
                Symbols.value("ecc", null, null, Math.hypot(cosine, sine) * toBase / Math.cos(lean))
                        .withNote(note),
                Symbols.value("eccAngle", null, null, (Math.toDegrees(Math.atan2(cosine, -sine)) + 360) % 360),
                Symbols.value(
                        "eccr",
                        null,
                        null,
                        width
                                * toBase
                                / (2
                                        * Math.abs(Math.sin(
                                                lean + (gear.internal() ? -1 : 1) * Math.PI / gear.teeth())))));
    }

    /** Three teeth spread round the gear give the wave; more also test it. */
    private Optional<Characteristic> wobble() {
        String note = !tested
                ? "from three teeth, where any variation of fHb looks like wobble"
                : mixed ? "on a helical gear this includes eccentricity, unless the index is measured too" : null;
        return swings.stream()
                .reduce(Double::sum)
                .map(sum ->
                        Symbols.value("wob", null, null, sum / swings.size()).withNote(note));
    }
}
