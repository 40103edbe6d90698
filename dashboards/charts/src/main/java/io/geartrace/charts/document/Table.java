package io.geartrace.charts.document;

import io.geartrace.model.evaluation.Verdict;
import java.util.List;
import java.util.stream.Stream;

/** Rows under column heads. Long cells wrap, and the heads repeat on each page. */
public record Table(List<Column> columns, List<List<Cell>> rows) implements Block {
    /** A column, whose weight is its share of the width relative to the others. */
    public record Column(String title, double weight, boolean numeric) {
        public static Column text(String title, double weight) {
            return new Column(title, weight, false);
        }

        public static Column number(String title, double weight) {
            return new Column(title, weight, true);
        }
    }

    public record Cell(String text, Tone tone) {
        public static Cell of(String text) {
            return new Cell(text, Tone.PLAIN);
        }

        /** A value that stands out if its verdict fails. */
        public static Cell judged(String text, Verdict verdict) {
            return new Cell(text, Tone.of(verdict));
        }
    }

    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(row.size() + " cells under " + columns.size() + " columns");
            }
        }
    }

    /** A row of plain cells. */
    public static List<Cell> row(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }
}
