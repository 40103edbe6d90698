package io.geartrace.charts.pdf;

import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Toned;
import io.geartrace.charts.figure.Fonts;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shares a width among a table's columns: by their weights if all text fits so, else by what the text needs. */
final class ColumnWidths {
    /** A longer word, such as a hash, may be broken. */
    private static final double LONGEST_WORD = 130;

    private ColumnWidths() {}

    /** The columns with their widths as weights. {@code padding} is what a cell needs beside its text. */
    static List<Table.Column> of(
            List<Table.Column> columns, List<List<Table.Cell>> rows, double size, double padding, double width) {
        int count = columns.size();
        double[] line = new double[count];
        double[] word = new double[count];
        for (List<Table.Cell> row : rows) {
            for (int i = 0; i < count; i++) {
                var font = Toned.font(row.get(i).tone(), size);
                line[i] = Math.max(line[i], Fonts.width(row.get(i).text(), font) + padding);
                for (String each : row.get(i).text().split("\\s", -1)) {
                    word[i] = Math.max(word[i], Math.min(Fonts.width(each, font), LONGEST_WORD) + padding);
                }
            }
        }
        double weights = columns.stream().mapToDouble(Table.Column::weight).sum();
        double[] asked = columns.stream()
                .mapToDouble(column -> column.weight() / weights * width)
                .toArray();
        double[] widths;
        if (DoubleStream.of(line).sum() <= width) {
            widths = widened(line, asked, width);
        } else if (DoubleStream.of(word).sum() <= width) {
            // Narrow columns keep their text on one line, and the wide ones wrap.
            double[] least = IntStream.range(0, count)
                    .mapToDouble(i -> Math.max(word[i], Math.min(line[i], asked[i])))
                    .toArray();
            widths = DoubleStream.of(least).sum() <= width ? widened(least, line, width) : widened(word, least, width);
        } else {
            widths = asked;
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Table.Column(
                        columns.get(i).title(), widths[i], columns.get(i).numeric()))
                .toList();
    }

    /** The least widths, with the room that is left shared by how far each is from its goal. */
    private static double[] widened(double[] least, double[] goal, double width) {
        double[] wanting = IntStream.range(0, least.length)
                .mapToDouble(i -> Math.max(0, goal[i] - least[i]))
                .toArray();
        double share = (width - DoubleStream.of(least).sum())
                / Math.max(DoubleStream.of(wanting).sum(), 1e-9);
        return IntStream.range(0, least.length)
                .mapToDouble(i -> least[i] + wanting[i] * share)
                .toArray();
    }
}
