package io.geartrace.app.spc;

import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Prints a document's words and tables for a terminal. */
final class PlainText {
    private PlainText() {}

    static void print(String title, List<Block> blocks, PrintWriter out) {
        out.println(title);
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                out.println();
                out.println(heading.text());
            } else if (block instanceof Block.Text text) {
                out.println("  " + text.text());
            } else if (block instanceof Block.Banner banner) {
                out.println("  " + banner.headline() + ": " + banner.detail());
            } else if (block instanceof Block.Facts facts) {
                columns(
                        facts.facts().stream()
                                .map(fact -> List.of(fact.name(), fact.value()))
                                .toList(),
                        column -> false,
                        out);
            } else if (block instanceof Table table) {
                columns(
                        Stream.concat(
                                        Stream.of(table.columns().stream()
                                                .map(Table.Column::title)
                                                .toList()),
                                        table.rows().stream()
                                                .map(row -> row.stream()
                                                        .map(Table.Cell::text)
                                                        .toList()))
                                .toList(),
                        column -> table.columns().get(column).numeric(),
                        out);
            }
        }
        out.println();
    }

    private static void columns(List<List<String>> rows, java.util.function.IntPredicate right, PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String pad = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(right.test(i) ? pad + row.get(i) : row.get(i) + pad);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
