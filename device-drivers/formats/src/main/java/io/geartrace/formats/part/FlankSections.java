package io.geartrace.formats.part;

import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Coded;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.part.Axis;
import io.geartrace.model.part.Design;
import io.geartrace.model.part.FlankRequirements;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.Polyline;
import io.geartrace.model.part.TraceRequirements;
import io.geartrace.model.part.Zone;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code ranges}, {@code design} and {@code kchart} for one flank. */
final class FlankSections {
    private static final String PROFILE = "profile";
    private static final String LEAD = "lead";

    private final Section top;
    private final Flank flank;
    private final Scale scale;

    private enum Reference implements Coded {
        NOMINAL,
        DESIGN
    }

    private FlankSections(Section top, Flank flank, Scale scale) {
        this.top = top;
        this.flank = flank;
        this.scale = scale;
    }

    static FlankRequirements read(Section top, Flank flank, Scale scale) {
        var sections = new FlankSections(top, flank, scale);
        Section profile =
                sections.section("ranges", PROFILE, "from", "to", "axis", "control_diameter", "tip_form_diameter");
        boolean byDiameters = profile != null && (profile.has("control_diameter") || profile.has("tip_form_diameter"));
        if (profile != null && byDiameters && (profile.has("from") || profile.has("to"))) {
            throw profile.whole().fault("give either from and to, or control_diameter and tip_form_diameter");
        }
        return new FlankRequirements(
                sections.requirements(PROFILE, byDiameters ? null : profile),
                sections.requirements(LEAD, sections.section("ranges", LEAD, "from", "to")),
                profile == null ? null : profile.get("control_diameter", scale::size),
                profile == null ? null : profile.get("tip_form_diameter", scale::size));
    }

    private TraceRequirements requirements(String kind, @Nullable Section range) {
        return new TraceRequirements(range == null ? null : zone(range, axis(range)), design(kind), kchart(kind));
    }

    private @Nullable Section section(String name, String kind, String... keys) {
        Value kinds = top.find(name);
        String[] known = Stream.of(keys)
                .filter(key -> kind.equals(PROFILE) || !key.equals("axis"))
                .toArray(String[]::new);
        return kinds == null
                ? null
                : Section.forFlank(kinds.section(PROFILE, LEAD).find(kind), flank, known);
    }

    private static Axis axis(Section section) {
        return section.get("axis", value -> value.code(Axis.class), Axis.ROLL_LENGTH);
    }

    /** Drawings of internal gears state a zone from the large diameter to the small one. */
    private Zone zone(Section section, Axis axis) {
        double from = scale.position(section.require("from"), axis);
        double to = scale.position(section.require("to"), axis);
        return new Zone(axis, section.whole().checked(() -> new Range(Math.min(from, to), Math.max(from, to))));
    }

    private Design design(String kind) {
        String start = kind.equals(PROFILE) ? "root_relief" : "datum_end_relief";
        String end = kind.equals(PROFILE) ? "tip_relief" : "far_end_relief";
        Section design = section("design", kind, "slope", "crowning", start, end, "points", "axis");
        if (design == null) {
            return Design.NONE;
        }
        Axis axis = axis(design);
        return new Design(
                design.get("slope", scale::deviation, 0.0),
                design.get("crowning", scale::deviation, 0.0),
                design.get(start, value -> relief(value, axis)),
                design.get(end, value -> relief(value, axis)),
                axis,
                design.get("points", value -> scale.polyline(value, axis)));
    }

    private Design.Relief relief(Value value, Axis axis) {
        Section relief = value.section("from", "to", "amount", "shape");
        return new Design.Relief(
                zone(relief, axis),
                scale.amount(relief.require("amount")),
                relief.get("shape", shape -> shape.code(Design.Shape.class), Design.Shape.LINEAR));
    }

    private @Nullable KChart kchart(String kind) {
        Section chart = section(
                "kchart",
                kind,
                "upper",
                "lower",
                "agma_class",
                "tolerance",
                "align",
                "at",
                "axis",
                "relative_to",
                "hollow");
        if (chart == null) {
            return null;
        }
        Axis axis = axis(chart);
        KChart.Outline outline = outline(chart, axis);
        KChart.Alignment usual = chart.has("at")
                ? KChart.Alignment.PINNED
                : outline instanceof KChart.Lines ? KChart.Alignment.BEST_FIT : KChart.Alignment.HIGH_POINT;
        KChart.Alignment alignment = chart.get("align", value -> value.code(KChart.Alignment.class), usual);
        return chart.whole()
                .checked(() -> new KChart(
                        outline,
                        axis,
                        alignment,
                        chart.get("at", value -> scale.position(value, axis)),
                        chart.get("hollow", scale::amount)));
    }

    private KChart.Outline outline(Section chart, Axis axis) {
        boolean lines = chart.has("upper") || chart.has("lower");
        if (Stream.of(lines, chart.has("agma_class"), chart.has("tolerance"))
                        .filter(given -> given)
                        .count()
                != 1) {
            throw chart.whole().fault("a K-chart needs one of: upper and lower, agma_class, tolerance");
        }
        if (!lines) {
            return chart.has("tolerance")
                    ? new KChart.AgmaTolerance(scale.amount(chart.require("tolerance")))
                    : new KChart.AgmaClass(chart.require("agma_class").text());
        }
        Polyline upper = scale.polyline(chart.require("upper"), axis);
        Polyline lower = scale.polyline(chart.require("lower"), axis);
        for (Polyline line : List.of(upper, lower)) {
            for (Polyline.Point point : line.points()) {
                if (lower.at(point.position()) > upper.at(point.position())) {
                    throw chart.require("lower")
                            .fault("the lower line is above the upper one at " + Decimals.upTo(point.position(), 4));
                }
            }
        }
        return new KChart.Lines(upper, lower, chart.code("relative_to", Reference.class) == Reference.DESIGN);
    }
}
