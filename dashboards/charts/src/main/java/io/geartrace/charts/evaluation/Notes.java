package io.geartrace.charts.evaluation;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a report says in words about an evaluation. A section with nothing to say is absent. */
public final class Notes {
    private static final int LONGEST_LIST = 260;

    private Notes() {}

    /** The verdict, with what decided it and all that qualifies it. */
    public static Block.Banner banner(Evaluation evaluation, Display display) {
        List<String> sentences = new ArrayList<>();
        if (evaluation.simulated()) {
            sentences.add("Simulated data.");
        }
        named(evaluation, Verdict.NONCONFORMING, "Out of tolerance: ").ifPresent(sentences::add);
        named(evaluation, Verdict.INCOMPLETE, "No result for: ").ifPresent(sentences::add);
        named(evaluation, Verdict.UNDECIDED, "Within the measuring uncertainty of a limit: ")
                .ifPresent(sentences::add);
        long judged = evaluation.characteristics().stream()
                .filter(c -> c.verdict() != Verdict.NOT_JUDGED)
                .count();
        switch (evaluation.verdict()) {
            case CONFORMING ->
                sentences.add(
                        judged == 1
                                ? "The one value with a limit meets it."
                                : "All " + judged + " values with limits meet them.");
            case NOT_JUDGED -> sentences.add("No limits are known for this part.");
            case INCOMPLETE -> sentences.add("Data that the judgement needs is missing, or contradicts the part.");
            case UNDECIDED, NONCONFORMING -> {}
        }
        if (evaluation.characteristics().stream().anyMatch(c -> c.provenance() == Provenance.UNCONFIRMED)) {
            sentences.add("Limits marked " + Wording.UNCONFIRMED + " are unconfirmed.");
        }
        TesterComparison.summary(evaluation).ifPresent(sentences::add);
        int warnings = evaluation.warnings().size();
        if (warnings == 1 && evaluation.warnings().get(0).length() < LONGEST_LIST) {
            sentences.add("Warning: "
                    + display.sentence(Wording.sentence(evaluation.warnings().get(0))));
        } else if (warnings > 0) {
            sentences.add(warnings == 1 ? "See the warning." : "See the " + warnings + " warnings.");
        }
        return new Block.Banner(
                evaluation.verdict(),
                Wording.of(evaluation.verdict()).toUpperCase(Locale.ROOT),
                String.join(" ", sentences));
    }

    public static Optional<Section> warnings(Evaluation evaluation, Display display) {
        return section(
                "Warnings",
                evaluation.warnings().stream()
                        .map(Wording::sentence)
                        .map(display::sentence)
                        .<Block>map(Block.Text::warning)
                        .toList());
    }

    public static Optional<Section> findings(Evaluation evaluation, Display display) {
        return findings(evaluation.findings(), display);
    }

    public static Optional<Section> findings(List<Finding> findings, Display display) {
        var columns = List.of(
                Table.Column.text("Likely cause", 4),
                Table.Column.text("Evidence", 4.5),
                Table.Column.number("Effect, " + display.unit(Units.MICROMETRE), 1.5),
                Table.Column.text("What to check", 4));
        return table(
                "Findings",
                columns,
                findings.stream()
                        .map(finding -> List.of(
                                new Table.Cell(display.sentence(finding.summary()), Tone.STRONG),
                                Table.Cell.of(display.sentence(finding.evidence())),
                                Table.Cell.of(display.number(finding.effect(), Units.MICROMETRE)),
                                Table.Cell.of(display.sentence(Objects.requireNonNullElse(finding.advice(), "")))))
                        .toList());
    }

    public static Optional<Section> settings(Evaluation evaluation, Display display) {
        List<Block.Fact> facts = evaluation.settings().stream()
                .map(setting -> new Block.Fact(setting.name(), display.sentence(setting.value())))
                .toList();
        int half = (facts.size() + 1) / 2;
        var halves = new Block.Row(List.of(
                new Block.Facts(1, facts.subList(0, half)), new Block.Facts(1, facts.subList(half, facts.size()))));
        return section("Evaluation settings", facts.isEmpty() ? List.of() : List.of(halves));
    }

    /** Where each limit comes from, and how far it can be trusted. */
    public static Optional<Section> limitSources(Evaluation evaluation) {
        record Source(String name, Provenance provenance) {}
        Map<Source, Set<String>> symbols = new LinkedHashMap<>();
        for (Characteristic c : evaluation.characteristics()) {
            if (c.limitSource() != null && c.provenance() != null) {
                symbols.computeIfAbsent(new Source(c.limitSource(), c.provenance()), source -> new LinkedHashSet<>())
                        .add(Symbols.greek(c.symbol()));
            }
        }
        var columns = List.of(
                Table.Column.text("Limits of", 4), Table.Column.text("Source", 4), Table.Column.text("Standing", 5));
        return table(
                "Sources of the limits",
                columns,
                symbols.entrySet().stream()
                        .map(entry -> List.of(
                                Table.Cell.of(String.join(", ", entry.getValue())),
                                Table.Cell.of(entry.getKey().name()),
                                standing(entry.getKey().provenance())))
                        .toList());
    }

    private static Table.Cell standing(Provenance provenance) {
        return switch (provenance) {
            case STATED -> Table.Cell.of("As stated there");
            case CHECKED -> Table.Cell.of("Checked against two sources or a printed value");
            case ONE_SOURCE -> Table.Cell.of("Found in one secondary source");
            case UNCONFIRMED ->
                new Table.Cell(
                        Wording.UNCONFIRMED + " Unconfirmed: check against your copy of the standard", Tone.WARNING);
        };
    }

    private static Optional<String> named(Evaluation evaluation, Verdict verdict, String opening) {
        String list = Wording.list(
                evaluation.characteristics().stream()
                        .filter(c -> c.verdict() == verdict)
                        .toList(),
                " both flanks");
        int cut = list.length() > LONGEST_LIST ? list.lastIndexOf(", ", LONGEST_LIST) : -1;
        return list.isEmpty()
                ? Optional.empty()
                : Optional.of(opening + (cut < 0 ? list : list.substring(0, cut) + " and more") + ".");
    }

    private static Optional<Section> table(String title, List<Table.Column> columns, List<List<Table.Cell>> rows) {
        return section(title, rows.isEmpty() ? List.of() : List.of(new Table(columns, rows)));
    }

    private static Optional<Section> section(String title, List<Block> blocks) {
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Section(title, blocks));
    }
}
