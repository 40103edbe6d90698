package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.figure.Figure;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.study.Study;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A process study as a document. */
public final class StudyReport {
    private static final int POINTS_NAMED = 12;

    private StudyReport() {}

    public static List<Block> blocks(Study study, Display display) {
        Scale scale = Scale.of(study.specification(), display);
        List<Block> blocks = new ArrayList<>(List.of(facts(study, scale)));
        study.notes().forEach(note -> blocks.add(Block.Text.warning(note)));
        var figures = ControlFigures.of(study, display, Figure.PAGE_WIDTH);
        blocks.add(new Block.Picture(figures.level(250)));
        ControlLimits limits = study.limits();
        if (limits != null) {
            blocks.add(new Block.Picture(
                    switch (study.chart()) {
                        case EWMA -> figures.ewma(190);
                        case CUSUM -> figures.cusum(study.settings().interval(), 190);
                        default -> figures.spread(limits.spread(), 160);
                    }));
        }
        Capability capability = study.capability();
        if (capability != null) {
            blocks.add(new Block.Heading(
                    "Capability" + (study.baseline() < study.points().size() ? " of the baseline" : "")));
            blocks.addAll(CapabilityTables.of(capability, scale));
            blocks.add(new Block.Picture(Histogram.of(
                    study.values().stream().mapToDouble(value -> value).toArray(),
                    study.specification(),
                    capability,
                    scale,
                    Figure.PAGE_WIDTH,
                    190)));
        }
        blocks.add(new Block.Heading("Alarms"));
        blocks.add(
                study.alarms().isEmpty()
                        ? Block.Text.plain("None.")
                        : new Table(
                                List.of(
                                        Table.Column.number("Point", 1),
                                        Table.Column.text("Kind", 2.2),
                                        Table.Column.text("Message", 10)),
                                study.alarms().stream()
                                        .map(alarm -> Table.row(
                                                Integer.toString(alarm.index()),
                                                alarm.kind().code(),
                                                alarm.message()))
                                        .toList()));
        List<List<Table.Cell>> signals = signals(study);
        if (!signals.isEmpty()) {
            blocks.add(new Block.Heading("Signals on the charts"));
            blocks.add(new Table(List.of(Table.Column.text("Rule", 1), Table.Column.text("Points", 2)), signals));
        }
        return blocks;
    }

    private static Block facts(Study study, Scale scale) {
        List<Block.Fact> facts = new ArrayList<>(List.of(
                new Block.Fact("Chart", study.chart().label()),
                new Block.Fact(
                        "Points",
                        study.points().size()
                                + (study.baseline() < study.points().size()
                                        ? ", baseline 1 to " + study.baseline()
                                        : "")),
                new Block.Fact("Tolerance", scale.limits(study.specification().limits()))));
        ControlLimits limits = study.limits();
        if (limits != null) {
            int size = study.usualSize();
            double sigma = limits.sigma();
            ControlLimits.Skew skew = limits.skew();
            facts.add(new Block.Fact("Centre", scale.quantity(limits.center(), sigma)));
            facts.add(new Block.Fact(
                    "σ within",
                    scale.quantity(sigma, sigma) + " ("
                            + (limits.learned() ? limits.spread().estimator() : "given") + ")"));
            facts.add(new Block.Fact(
                    "Control limits",
                    scale.number(limits.lcl(size), sigma) + " … " + scale.quantity(limits.ucl(size), sigma)
                            + (skew != null
                                    ? " (" + skew.distribution().family().label() + ")"
                                    : size > 1 ? " (means of " + size + ")" : "")));
        }
        List<Integer> excluded = study.points().stream()
                .filter(Study.Point::excluded)
                .map(Study.Point::index)
                .toList();
        if (!excluded.isEmpty()) {
            facts.add(new Block.Fact("Excluded", list(excluded)));
        }
        return new Block.Facts(2, facts);
    }

    private static List<List<Table.Cell>> signals(Study study) {
        Map<Rule, List<Integer>> byRule = new EnumMap<>(Rule.class);
        study.points()
                .forEach(point -> point.signals()
                        .forEach(rule -> byRule.computeIfAbsent(rule, key -> new ArrayList<>())
                                .add(point.index())));
        return byRule.entrySet().stream()
                .map(entry -> Table.row(entry.getKey().label(), list(entry.getValue())))
                .toList();
    }

    private static String list(List<Integer> points) {
        return points.stream().limit(POINTS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (points.size() > POINTS_NAMED ? " and " + (points.size() - POINTS_NAMED) + " more" : "");
    }
}
