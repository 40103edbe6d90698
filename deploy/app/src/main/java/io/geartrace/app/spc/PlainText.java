package io.geartrace.app.spc;

import io.geartrace.app.cli.Columns;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import java.io.PrintWriter;
import java.util.List;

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
                out.print(Columns.of(facts));
            } else if (block instanceof Table table) {
                out.print(Columns.of(table));
            }
        }
        out.println();
    }
}
