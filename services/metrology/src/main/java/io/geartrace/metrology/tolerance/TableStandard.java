package io.geartrace.metrology.tolerance;

import io.geartrace.model.Decimals;
import io.geartrace.model.tolerance.ToleranceTable;
import io.geartrace.model.tolerance.ToleranceTable.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks limits up in a table. The first row that holds the sizes counts; the lowest bound of a table is included. */
final class TableStandard implements Standard {
    private final ToleranceTable table;
    private final Map<String, List<Row>> byGrade = new HashMap<>();
    private final Set<String> symbols = new LinkedHashSet<>();

    TableStandard(ToleranceTable table) {
        this.table = table;
        for (Row row : table.rows()) {
            byGrade.computeIfAbsent(row.grade(), grade -> new ArrayList<>()).add(row);
            symbols.add(row.symbol());
        }
    }

    List<Row> rows() {
        return table.rows();
    }

    @Override
    public String code() {
        return table.code();
    }

    @Override
    public String title() {
        return table.title();
    }

    @Override
    public List<String> grades() {
        return table.grades();
    }

    @Override
    public Set<String> symbols() {
        return Collections.unmodifiableSet(symbols);
    }

    @Override
    public Map<String, Tolerance> limits(Sizes sizes, String grade) {
        Map<String, Row> found = new HashMap<>();
        for (Row row : byGrade.getOrDefault(grade, List.of())) {
            if (holds(row, sizes)) {
                // A size on the bound between two ranges belongs to the lower one.
                found.merge(
                        row.symbol(),
                        row,
                        (first, next) -> boundsTouched(next, sizes) < boundsTouched(first, sizes) ? next : first);
            }
        }
        Map<String, Tolerance> limits = new LinkedHashMap<>();
        for (String symbol : symbols) {
            Row row = found.get(symbol);
            if (row != null) {
                limits.put(symbol, new Tolerance(row.limits(), row.provenance()));
            }
        }
        return limits;
    }

    @Override
    public Optional<String> outsideRange(Sizes sizes) {
        if (table.rows().stream().anyMatch(row -> holds(row, sizes))) {
            return Optional.empty();
        }
        return Optional.of(
                "module " + Decimals.upTo(sizes.module(), 4) + " with these sizes is outside the range of " + title());
    }

    private static boolean holds(Row row, Sizes sizes) {
        return row.module().contains(sizes.module(), true)
                && row.diameter().contains(sizes.diameter(), true)
                && row.faceWidth().contains(sizes.faceWidth(), true)
                && row.teeth().contains(sizes.teeth(), true);
    }

    private static int boundsTouched(Row row, Sizes sizes) {
        return (row.module().contains(sizes.module(), false) ? 0 : 1)
                + (row.diameter().contains(sizes.diameter(), false) ? 0 : 1)
                + (row.faceWidth().contains(sizes.faceWidth(), false) ? 0 : 1)
                + (row.teeth().contains(sizes.teeth(), false) ? 0 : 1);
    }
}
