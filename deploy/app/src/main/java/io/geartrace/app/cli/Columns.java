package io.geartrace.app.cli;

import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text set in columns, for a terminal. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();
    private final String alignment;

    /** One letter for each column, l or r; the last one holds for all further columns. */
    public Columns(String alignment) {
        this.alignment = alignment;
    }

    public static Columns of(Block.Facts facts) {
        var columns = new Columns("l");
        facts.facts().forEach(fact -> columns.add(fact.name(), fact.value()));
        return columns;
    }

    /** With the titles as the first row. */
    public static Columns of(Table table) {
        var columns = new Columns(table.columns().stream()
                .map(column -> column.numeric() ? "r" : "l")
                .collect(Collectors.joining()));
        columns.add(table.columns().stream().map(Table.Column::title).toList());
        table.rows()
                .forEach(row -> columns.add(row.stream().map(Table.Cell::text).toList()));
        return columns;
    }

    public Columns add(String... cells) {
        return add(List.of(cells));
    }

    public Columns add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** Columns that are empty below a heading row are left out. */
    public String withHeading() {
        return text(1);
    }

    @Override
    public String toString() {
        return text(0);
    }

    private String text(int headings) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        boolean[] used = new boolean[widths.length];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                widths[c] = Math.max(widths[c], rows.get(r).get(c).length());
                used[c] |= r >= headings && !rows.get(r).get(c).isBlank();
            }
        }
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                if (used[c]) {
                    String padding = " ".repeat(widths[c] - row.get(c).length());
                    boolean right = alignment.charAt(Math.min(c, alignment.length() - 1)) == 'r';
                    line.append("  ").append(right ? padding + row.get(c) : row.get(c) + padding);
                }
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
