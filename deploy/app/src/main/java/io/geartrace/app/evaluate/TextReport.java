package io.geartrace.app.evaluate;

import io.geartrace.app.cli.Columns;
import io.geartrace.charts.display.Display;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Inspection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One inspection for a terminal: the verdict and what fails first, then all values, then what they rest on. */
public final class TextReport {
    private static final int WIDTH = 110;

    private final String name;
    private final @Nullable Geometry geometry;
    private final Evaluation evaluation;
    private final Display display;

    TextReport(String name, @Nullable Geometry geometry, Evaluation evaluation, Display display) {
        this.name = name;
        this.geometry = geometry;
        this.evaluation = evaluation;
        this.display = display;
    }

    /** The text for the inspection in the file of this name. */
    public static String of(String name, Inspection inspection, Evaluation evaluation, Display display) {
        return new TextReport(name, inspection.geometry(), evaluation, display).toString();
    }

    @Override
    public String toString() {
        String failing = Overview.failing(evaluation);
        var text = new StringBuilder(name)
                .append(": ")
                .append(evaluation.verdict().code().replace('-', ' ').toUpperCase(Locale.ROOT));
        text.append(failing.isEmpty() ? "" : " in " + failing)
                .append('\n')
                .append(facts())
                .append('\n');
        text.append(new ValueTables(evaluation, display).text());
        String legend = legend();
        text.append(legend.isEmpty() ? "" : "  " + legend + "\n").append('\n');
        evaluation
                .warnings()
                .forEach(warning -> text.append(
                        wrapped("Warning: ", List.of(display.sentence(warning).split(" ", -1)), " ")));
        for (Finding finding : evaluation.findings()) {
            String words = finding.summary()
                    + (finding.advice() == null
                            ? ""
                            : (finding.summary().endsWith(".") ? " " : ". ") + finding.advice());
            text.append(
                    wrapped("Likely cause: ", List.of(display.sentence(words).split(" ", -1)), " "));
        }
        return text.append(wrapped(
                        "Settings: ",
                        evaluation.settings().stream()
                                .map(setting -> setting.name() + ": " + display.sentence(setting.value()))
                                .toList(),
                        "; "))
                .toString();
    }

    private String facts() {
        var part = new StringJoiner(", ").add(evaluation.part());
        add(part, "revision ", evaluation.revision());
        add(part, "serial ", evaluation.serial());
        add(part, "lot ", evaluation.lot());
        add(part, "machine ", evaluation.machine());
        add(part, "tool ", evaluation.tool());
        add(part, "", evaluation.simulated() ? "simulated" : null);
        var facts = new Columns("l").add("Part", part.toString());
        if (evaluation.measuredAt() != null) {
            facts.add(
                    "Measured",
                    display.time(evaluation.measuredAt())
                            + (evaluation.tester() == null ? "" : " on " + evaluation.tester()));
        }
        if (geometry instanceof GearGeometry gear) {
            facts.add("Gear", GearOptions.describe(gear, display.units()));
        }
        List<String> sources = evaluation.characteristics().stream()
                .filter(c -> c.limits().any())
                .map(Characteristic::limitSource)
                .filter(Objects::nonNull)
                .map(source -> source.replaceFirst(", class \\S+$", ""))
                .distinct()
                .toList();
        if (evaluation.achievedClass() != null) {
            String standard = Objects.toString(evaluation.standard(), "");
            String title =
                    Tolerances.builtIn().find(standard).map(Standard::title).orElse(standard);
            facts.add(
                    "Achieved",
                    "class " + evaluation.achievedClass() + " of " + title
                            + (evaluation.settings().stream()
                                            .anyMatch(setting -> setting.name().equals(Judge.CLASS_REQUIRED))
                                    ? ""
                                    : " (for information: no class is required)"));
        }
        facts.add(
                "Limits",
                sources.isEmpty() ? "none known; name a part specification with --part" : String.join("; ", sources));
        long compared = evaluation.characteristics().stream()
                .filter(c -> c.testerValue() != null)
                .count();
        long different = evaluation.characteristics().stream()
                .filter(TesterResults::differs)
                .count();
        if (compared > 0) {
            facts.add(
                    "Tester",
                    compared + " values compared with its printout: "
                            + (different == 0 ? "all agree within" : different + " differ by more than") + " 0.1 µm");
        }
        return facts.toString();
    }

    private String legend() {
        var legend = new StringJoiner("   ");
        evaluation.characteristics().stream()
                .map(Characteristic::verdict)
                .filter(Verdict::fails)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(verdict -> legend.add(ValueTables.mark(verdict) + " " + verdict.code()));
        if (evaluation.characteristics().stream()
                .anyMatch(c ->
                        c.testerValue() != null || (c.tooth() != null && TesterResults.NO_TRACE.equals(c.note())))) {
            legend.add("( ) the tester's own value");
        }
        return legend.toString();
    }

    private static void add(StringJoiner line, String label, @Nullable String value) {
        if (value != null) {
            line.add(label + value);
        }
    }

    private static String wrapped(String label, List<String> pieces, String separator) {
        var text = new StringBuilder("  " + label);
        int lineStart = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 0 && text.length() - lineStart + pieces.get(i).length() > WIDTH) {
                lineStart = text.append(separator.strip()).append('\n').length();
                text.append("    ");
            } else if (i > 0) {
                text.append(separator);
            }
            text.append(pieces.get(i));
        }
        return pieces.isEmpty() ? "" : text.append('\n').toString();
    }
}
