package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The line of action that follows from a lead trace and one cutting-edge profile, taken as common to all edges.
 *
 * <p>The edge at turn u lies at s = u·z0·pe on the line and touches at the height h = ±(s − s0)·sin αn. Its reading is
 * lead(u)·cos γb + profile(h). The crossing s0 moves as the hob is shifted along its axis, so every setting that the
 * lead trace covers is tried.
 */
final class Composition {
    /** The line at one setting of the hob. */
    record Setting(Readings readings, double reference) {}

    /** More than a start of any hob has. A longer trace gets fewer settings, so that the work stays bounded. */
    private static final int MOST_EDGES = 2000;

    private Composition() {}

    /** Why these traces cannot give a whole contact region, if they cannot. */
    static @Nullable String shortfall(HobGeometry hob, Readings lead, Readings profile, double region) {
        double height = region * sinPressure(hob);
        if (!profile.covers(height)) {
            return String.format(
                    Locale.ROOT,
                    "the edge profile covers %.2f mm of the %.2f mm of height in a contact region",
                    profile.span(),
                    height);
        }
        double turns = region / hob.actionPerTurn();
        return lead.covers(turns)
                ? null
                : String.format(
                        Locale.ROOT,
                        "the lead trace covers %.2f of the %.2f turns in a contact region",
                        lead.span(),
                        turns);
    }

    /** The settings at which the profile's middle falls on an edge or half way between two, and the central one. */
    static List<Setting> settings(HobGeometry hob, Flank flank, Readings lead, Readings profile, double region) {
        double half = region / hob.actionPerTurn() / 2;
        int stride = 1 + lead.size() / MOST_EDGES;
        DoubleStream others = IntStream.range(0, 2 * lead.size() - 1)
                .filter(i -> i % (stride * stride) == 0)
                .mapToDouble(i -> (lead.positions[i / 2] + lead.positions[(i + 1) / 2]) / 2)
                .filter(turn -> turn - half >= lead.first() && turn + half <= lead.last());
        return DoubleStream.concat(DoubleStream.of((lead.first() + lead.last()) / 2), others)
                .mapToObj(turn -> at(turn * hob.actionPerTurn(), hob, flank, lead, profile))
                .filter(setting -> setting.readings().size() >= 2)
                .toList();
    }

    private static Setting at(double middle, HobGeometry hob, Flank flank, Readings lead, Readings profile) {
        double heightPerMm = LineOfAction.rise(flank) * sinPressure(hob);
        double reference = middle - (profile.first() + profile.last()) / 2 / heightPerMm;
        double axialToNormal = Math.cos(Math.toRadians(hob.baseLeadAngle()));
        double[] positions = DoubleStream.of(lead.positions)
                .map(turn -> turn * hob.actionPerTurn())
                .toArray();
        double[] values = new double[positions.length];
        for (int i = 0; i < values.length; i++) {
            double height = (positions[i] - reference) * heightPerMm;
            boolean onProfile = height >= profile.first() - 1e-9 && height <= profile.last() + 1e-9;
            values[i] = onProfile ? lead.values[i] * axialToNormal + profile.at(height) : Double.NaN;
        }
        return new Setting(new Readings(positions, values), reference);
    }

    private static double sinPressure(HobGeometry hob) {
        return Math.sin(Math.toRadians(hob.pressureAngle()));
    }
}
