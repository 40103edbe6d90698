package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Figure;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.spc.Digits;
import io.geartrace.spc.gauge.GaugeRr;
import io.geartrace.spc.gauge.GaugeStudy;
import io.geartrace.spc.gauge.Trials;
import io.geartrace.spc.gauge.TypeOneStudy;
import io.geartrace.spc.gauge.Variation;
import io.geartrace.spc.specification.Specification;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A gauge study as a document. */
public final class GaugeReport {
    private static final Scale AS_GIVEN = new Scale(1, "");
    private static final int HEIGHT = 220;

    private GaugeReport() {}

    public static String title(GaugeStudy study) {
        return study.typeOne() != null ? "Type 1 gauge study" : "Gauge R&R study";
    }

    public static List<Block> blocks(GaugeStudy study) {
        List<Block> blocks = new ArrayList<>();
        Optional.ofNullable(study.typeOne()).ifPresent(result -> typeOne(result, study.readings(), blocks));
        Optional.ofNullable(study.rr()).ifPresent(result -> rr(result, study.readings(), blocks));
        study.notes().forEach(note -> blocks.add(Block.Text.warning(note)));
        return blocks;
    }

    private static void typeOne(TypeOneStudy study, List<Trials.Trial> readings, List<Block> blocks) {
        blocks.add(new Block.Banner(
                study.capable() ? Verdict.CONFORMING : Verdict.NONCONFORMING,
                study.capable() ? "Capable" : "Not capable",
                "Cg " + CapabilityTables.index(study.cg()) + " and Cgk " + CapabilityTables.index(study.cgk())
                        + "; both must reach " + TypeOneStudy.REQUIRED));
        blocks.add(new Block.Facts(
                2,
                List.of(
                        new Block.Fact("Readings", Integer.toString(study.count())),
                        new Block.Fact("Reference", Digits.plain(study.reference())),
                        new Block.Fact("Tolerance", Digits.plain(study.tolerance())),
                        new Block.Fact("Mean", AS_GIVEN.number(study.mean(), study.sd())),
                        new Block.Fact("Standard deviation", AS_GIVEN.number(study.sd(), study.sd())),
                        new Block.Fact(
                                "Bias",
                                AS_GIVEN.number(study.bias(), study.sd()) + " ("
                                        + CapabilityTables.probability(study.biasP()) + ")"))));
        var band = new Limits(study.reference() - study.tolerance() / 10, study.reference() + study.tolerance() / 10);
        blocks.add(new Block.Picture(new ControlFigures(
                        new Specification("the master", "", band, Nature.SIGNED),
                        AS_GIVEN,
                        "Reading",
                        readings.stream()
                                .map(trial -> new ControlFigures.Mark(
                                        trial.value(), null, false, false, "Reading", null, null))
                                .toList(),
                        Figure.PAGE_WIDTH)
                .level(HEIGHT)));
        blocks.add(
                Block.Text.note(
                        "The limits drawn are the reference ± 10 % of the tolerance. Cg = 0.2 T / 6s; Cgk = (0.1 T − |bias|) / 3s."));
    }

    private static void rr(GaugeRr study, List<Trials.Trial> readings, List<Block> blocks) {
        Variation anova = study.anova();
        Double ofTolerance = anova.percentOfTolerance();
        blocks.add(new Block.Banner(
                switch (anova.rating()) {
                    case ACCEPTABLE -> Verdict.CONFORMING;
                    case MARGINAL -> Verdict.UNDECIDED;
                    case UNACCEPTABLE -> Verdict.NONCONFORMING;
                },
                Wording.of(anova.rating()),
                "GRR is "
                        + (ofTolerance != null
                                ? percent(ofTolerance) + " of the tolerance"
                                : percent(anova.percentOfTotal()) + " of the total variation")
                        + " by ANOVA; under 10 % is acceptable, and up to 30 % marginal"));
        blocks.add(new Block.Facts(
                3,
                List.of(
                        new Block.Fact("Parts", Integer.toString(study.parts())),
                        new Block.Fact("Appraisers", Integer.toString(study.appraisers())),
                        new Block.Fact("Trials", Integer.toString(study.trials())))));
        variation("ANOVA method", anova, blocks);
        blocks.add(new Table(
                List.of(
                        Table.Column.text("Source", 2),
                        Table.Column.number("DF", 1),
                        Table.Column.number("Sum of squares", 2),
                        Table.Column.number("F", 1),
                        Table.Column.number("Significance", 2)),
                study.table().stream()
                        .map(row -> Table.row(
                                row.name(),
                                Integer.toString(row.freedom()),
                                Digits.significant(row.sumOfSquares(), 6),
                                row.f() == null ? "" : Display.fixed(row.f(), 2),
                                row.p() == null ? "" : CapabilityTables.probability(row.p())))
                        .toList()));
        if (study.appraisers() > 1) {
            blocks.add(Block.Text.note(
                    study.pooled()
                            ? "The interaction is pooled with repeatability (p > 0.25)."
                            : "The interaction counts as reproducibility (p ≤ 0.25)."));
        }
        Optional.ofNullable(study.averageAndRange())
                .ifPresent(variation -> variation("Average and range method", variation, blocks));
        blocks.add(new Block.Row(List.of(
                strips("By part", readings, Trials.Trial::part),
                strips("By appraiser", readings, Trials.Trial::appraiser))));
    }

    private static void variation(String method, Variation v, List<Block> blocks) {
        BiFunction<String, Double, List<Table.Cell>> row = (name, sigma) -> Table.row(
                name, Digits.at(sigma, v.gauge() / 10), percent(v.percent(sigma)), percent(v.contribution(sigma)));
        blocks.add(new Block.Heading(method));
        blocks.add(new Table(
                List.of(
                        Table.Column.text("Source", 2), Table.Column.number("Standard deviation", 2),
                        Table.Column.number("Of total variation", 2), Table.Column.number("Of total variance", 2)),
                List.of(
                        row.apply("Repeatability, EV", v.repeatability()),
                        row.apply("Reproducibility, AV", v.reproducibility()),
                        row.apply("Gauge, GRR", v.gauge()),
                        row.apply("Parts, PV", v.part()),
                        row.apply("Total, TV", v.total()))));
        Double ofTolerance = v.percentOfTolerance();
        blocks.add(Block.Text.plain("The gauge tells " + v.categories() + " distinct categories (ndc)"
                + (v.categories() < 5 ? ", where process control needs 5" : "")
                + (ofTolerance == null
                        ? "."
                        : ", and its spread (6 GRR) takes " + percent(ofTolerance) + " of the tolerance.")));
    }

    private static Block strips(String title, List<Trials.Trial> readings, Function<Trials.Trial, String> name) {
        Map<String, double[]> groups = readings.stream()
                .collect(Collectors.groupingBy(
                        name,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                group -> group.stream()
                                        .mapToDouble(Trials.Trial::value)
                                        .toArray())));
        return new Block.Picture(
                Comparisons.strips(title, groups, Limits.NONE, AS_GIVEN, Figure.PAGE_WIDTH / 2 - 10, HEIGHT));
    }

    private static String percent(double percent) {
        return Display.fixed(percent, 2) + " %";
    }
}
