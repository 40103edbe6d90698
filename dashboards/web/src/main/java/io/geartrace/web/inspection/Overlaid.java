package io.geartrace.web.inspection;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.report.Dossier;
import io.geartrace.charts.trace.Overlay;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Several inspections side by side: their traces in shared charts, and their values in a column each.
 *
 * @param sameGear whether all of them have one geometry, so that their traces can be compared
 */
public record Overlaid(List<Evaluation> evaluations, List<Section> charts, Table values, boolean sameGear) {
    private record Row(String symbol, @Nullable Flank flank, String unit) {
        static Row of(Metric metric) {
            return new Row(metric.symbol(), metric.flank(), metric.unit());
        }
    }

    static Overlaid of(List<Dossier> dossiers, Display display) {
        List<GearResult> results = dossiers.stream()
                .map(dossier -> Metrology.analyse(dossier.inspection(), dossier.specification(), dossier.tolerances()))
                .toList();
        List<Evaluation> evaluations =
                dossiers.stream().map(Dossier::evaluation).toList();
        return new Overlaid(
                evaluations,
                Overlay.of(results, display),
                values(evaluations, display),
                results.stream()
                                .map(GearResult::geometry)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        <= 1);
    }

    private static Table values(List<Evaluation> evaluations, Display display) {
        List<List<Metric>> metrics = evaluations.stream().map(Metric::of).toList();
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.text("Characteristic", 3), Table.Column.text("Unit", 1)));
        IntStream.rangeClosed(1, evaluations.size())
                .forEach(number -> columns.add(Table.Column.number("No. " + number, 1)));
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Row row :
                metrics.stream().flatMap(List::stream).map(Row::of).distinct().toList()) {
            List<Table.Cell> cells = new ArrayList<>(Table.row(
                    Wording.name(row.symbol())
                            + (row.flank() == null ? "" : ", " + row.flank().code()),
                    display.unit(row.unit())));
            metrics.forEach(column -> cells.add(column.stream()
                    .filter(metric -> Row.of(metric).equals(row))
                    .findFirst()
                    .map(metric -> Table.Cell.judged(display.number(metric.value(), metric.unit()), metric.verdict()))
                    .orElse(Table.Cell.of(Display.NONE))));
            rows.add(cells);
        }
        return new Table(columns, rows);
    }
}
