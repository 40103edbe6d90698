package io.geartrace.app.evaluate;

import io.geartrace.app.cli.Columns;
import io.geartrace.charts.display.Display;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The text of a whole run. */
final class Overview {
    private static final int MOST_NAMED = 6;

    private Overview() {}

    static String full(List<Batch.Judged> judged, Display display) {
        String reports = judged.stream()
                .map(each -> new TextReport(each.name(), each.geometry(), each.evaluation(), display).toString())
                .collect(Collectors.joining("\n"));
        return judged.size() > 1 ? reports + "\n" + totals(judged) : reports;
    }

    static String lines(List<Batch.Judged> judged) {
        var table = new Columns("l").add("Verdict", "Class", "Part", "Serial", "File", "Warnings", "Fails");
        for (Batch.Judged each : judged) {
            Evaluation evaluation = each.evaluation();
            table.add(
                    evaluation.verdict().code(),
                    Objects.toString(evaluation.achievedClass(), ""),
                    evaluation.part(),
                    Objects.toString(evaluation.serial(), ""),
                    each.name(),
                    evaluation.warnings().isEmpty()
                            ? ""
                            : String.valueOf(evaluation.warnings().size()),
                    failing(evaluation));
        }
        return judged.isEmpty() ? "" : table.withHeading() + totals(judged);
    }

    /** The symbols that do not pass, with their flanks: "fHa left, Fr". */
    static String failing(Evaluation evaluation) {
        List<String> names = evaluation.characteristics().stream()
                .filter(c -> c.verdict().fails())
                .sorted(Comparator.comparing(Characteristic::verdict).reversed())
                .map(c -> c.flank() == null
                        ? c.symbol()
                        : c.symbol() + " " + c.flank().code())
                .distinct()
                .toList();
        String named = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)));
        return names.size() > MOST_NAMED ? named + " and " + (names.size() - MOST_NAMED) + " more" : named;
    }

    private static String totals(List<Batch.Judged> judged) {
        Map<Verdict, Long> counts = judged.stream()
                .collect(Collectors.groupingBy(
                        each -> each.evaluation().verdict(), TreeMap::new, Collectors.counting()));
        return judged.size() + (judged.size() == 1 ? " inspection: " : " inspections: ")
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().code())
                        .collect(Collectors.joining(", "))
                + "\n";
    }
}
