package io.geartrace.metrology.topography;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One flank of one tooth as a surface over the evaluation ranges, joined from its filtered profile and lead traces.
 *
 * @param profilesAt the face positions of the profile traces
 * @param leadsAt the roll lengths of the lead traces
 * @param difference the surface less the part's nominal grid or, without one, its design curves; absent with neither
 * @param misfit the largest gap in µm between two traces where they cross; absent where they must meet
 */
public record Topography(
        int tooth,
        Flank flank,
        List<Double> profilesAt,
        List<Double> leadsAt,
        Surface surface,
        @Nullable Surface difference,
        @Nullable Double misfit) {

    /** Every flank with traces both ways that cross, and more than one of either. */
    public static List<Topography> of(GearResult result, Analysis required) {
        return Patch.in(result).stream()
                .flatMap(patch -> join(patch, required).stream())
                .toList();
    }

    /** Twist, misfit and the deviation from nominal, of every flank with more than the usual two traces. */
    public static List<Characteristic> characteristics(GearResult result, Analysis required) {
        GearGeometry gear = result.geometry();
        List<Characteristic> values = new ArrayList<>();
        for (Patch patch : Patch.in(result)) {
            values.addAll(patch.twists(gear != null && gear.internal()));
            join(patch, required).ifPresent(topography -> values.addAll(topography.values()));
        }
        return values;
    }

    private List<Characteristic> values() {
        List<Characteristic> values = new ArrayList<>();
        if (misfit != null) {
            values.add(Symbols.value("fTj", flank, tooth, misfit));
        }
        Surface deviation = difference != null ? difference : surface;
        double total = deviation.highest() - deviation.lowest();
        values.add(Symbols.value("FT", flank, tooth, total)
                .withNote(
                        Double.isNaN(total)
                                ? "the nominal grid lies outside the evaluation ranges"
                                : deviation.complete() ? null : "over a part of the evaluation ranges only"));
        return values;
    }

    private static Optional<Topography> join(Patch patch, Analysis required) {
        List<TraceResult> profiles =
                patch.profiles().stream().filter(trace -> trace.fault() == null).toList();
        List<TraceResult> leads =
                patch.leads().stream().filter(trace -> trace.fault() == null).toList();
        if (profiles.isEmpty() || leads.isEmpty() || profiles.size() + leads.size() < 3) {
            return Optional.empty();
        }
        var network = new Network(lines(profiles), lines(leads));
        if (!network.connected()) {
            return Optional.empty();
        }
        Range roll = Objects.requireNonNull(profiles.get(0).range());
        Range face = Objects.requireNonNull(leads.get(0).range());
        Grid grid = required.topography().get(patch.flank());
        DoubleBinaryOperator nominal = grid != null
                ? grid::at
                : design(profiles.get(0).design(), leads.get(0).design());
        double misfit = network.misfit();
        return Optional.of(new Topography(
                patch.tooth(),
                patch.flank(),
                profiles.stream().map(Patch::place).toList(),
                leads.stream().map(Patch::place).toList(),
                Surface.of(roll, face, network::height),
                nominal == null
                        ? null
                        : Surface.of(
                                roll,
                                face,
                                (atRoll, atFace) ->
                                        network.height(atRoll, atFace) - nominal.applyAsDouble(atRoll, atFace)),
                Double.isNaN(misfit) ? null : misfit));
    }

    private static @Nullable DoubleBinaryOperator design(@Nullable Curve profile, @Nullable Curve lead) {
        if (profile == null && lead == null) {
            return null;
        }
        return (roll, face) -> (profile == null ? 0 : profile.at(roll)) + (lead == null ? 0 : lead.at(face));
    }

    private static List<Network.Line> lines(List<TraceResult> traces) {
        return traces.stream()
                .map(trace -> new Network.Line(Patch.place(trace), trace.curve()))
                .toList();
    }
}
