package io.geartrace.metrology.tolerance;

import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.tolerance.Interval;
import io.geartrace.model.tolerance.ToleranceTable;
import io.geartrace.model.tolerance.ToleranceTable.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells of DIN 3962 that were found: all of part 2, and part 1 for modules 1 to 2 up to quality 6, with a few of
 * quality 7. The formulas of DIN 3961 miss the tables by up to 11 %, so they do not fill the gaps.
 */
final class Din3962 {
    private static final Interval MODULES = new Interval(1, 2);
    private static final double[] DIAMETERS = {0, 10, 50, 125, 280, 560, 1000};
    private static final double[] WIDTHS = {0, 20, 40, 100, Double.POSITIVE_INFINITY};

    /** Symbol and quality of the cells that a tester's file confirms, for d 50 to 125 and b up to 20. */
    private static final Set<String> CHECKED = Set.of("fHa6", "fp6", "fu6", "Fp6", "fHb6", "fHb7");

    private final List<Row> rows = new ArrayList<>();

    private Din3962() {}

    static ToleranceTable table() {
        var din = new Din3962();
        din.add("Fa", MODULES, Interval.ANY, Interval.ANY, 1, "1.5 2 3 4 6 8");
        din.add("ffa", MODULES, Interval.ANY, Interval.ANY, 1, "1 1.5 2 3 4.5 6");
        din.add("fHa", MODULES, Interval.ANY, Interval.ANY, 1, "1 1.5 2 3 4 5 7");
        din.byWidth(
                "Fb",
                "2.5 3.5 4.5 5.5 7 9 13 18 28 45 71 110",
                "3 4 5 6 8 10 15 20 32 50 80 125",
                "4 5 6 8 10 12 18 25 40 63 100 160",
                "5 6 8 10 12 16 22 32 50 80 125 200");
        din.byWidth(
                "ffb",
                "1.5 2.5 3 3.5 4.5 5.5 7 9 14 25 40 63",
                "2 3 4 5 6 7 9 12 18 28 45 71",
                "3 4 5 6 7 9 12 18 28 45 63 110",
                "4 5 7 8 9 12 16 25 40 63 100 160");
        din.byWidth(
                "fHb",
                "2 2.5 3 4 6 8 11 16 25 36 56 90",
                "2 2.5 3.5 4.5 6.5 9 13 18 28 40 63 100",
                "2.5 3 4 5 7 10 14 20 28 45 71 110",
                "3 3.5 4.5 6 8 11 16 22 32 50 80 125");
        din.byDiameter(
                "fp",
                "1 1.5 2.5 3 4.5 6",
                "1 1.5 2.5 3.5 5 7",
                "1.5 2 2.5 4 5 7 10",
                "1.5 2 3 4 5.5 8",
                "1.5 2 3 4.5 6 8",
                "2 2.5 3.5 5 7 9");
        din.byDiameter(
                "fu",
                "1.5 2 3 4 5.5 8",
                "1.5 2 3 4.5 6 9",
                "2 2.5 3 5 6 9 12",
                "2 2.5 3.5 5 7 10",
                "2 2.5 3.5 5.5 8 10",
                "2.5 3 4 6 9 11");
        din.byDiameter(
                "Fp",
                "2.5 4 5 7 10 14",
                "3.5 5 7 10 14 18",
                "4.5 6 9 14 18 25 32",
                "5 8 11 16 20 28",
                "6 9 12 18 25 32",
                "7 10 14 20 28 36");
        var middle = new Interval(50, 125);
        din.add("Fpz8", MODULES, middle, Interval.ANY, 6, "16 22");
        din.add("Fr", MODULES, middle, Interval.ANY, 6, "16 22");
        din.add("Rs", MODULES, middle, Interval.ANY, 6, "10 14");
        return new ToleranceTable(
                "din-3962",
                "DIN 3962",
                IntStream.rangeClosed(1, 12).mapToObj(String::valueOf).toList(),
                din.rows);
    }

    private void byWidth(String symbol, String... series) {
        for (int i = 0; i < series.length; i++) {
            add(symbol, Interval.ANY, Interval.ANY, new Interval(WIDTHS[i], WIDTHS[i + 1]), 1, series[i]);
        }
    }

    private void byDiameter(String symbol, String... series) {
        for (int i = 0; i < series.length; i++) {
            add(symbol, MODULES, new Interval(DIAMETERS[i], DIAMETERS[i + 1]), Interval.ANY, 1, series[i]);
        }
    }

    private void add(
            String symbol, Interval module, Interval diameter, Interval width, int firstQuality, String series) {
        int quality = firstQuality;
        for (String cell : series.split(" ", -1)) {
            boolean checked =
                    CHECKED.contains(symbol + quality) && diameter.contains(52, false) && width.contains(15, false);
            boolean illegible = symbol.equals("fp") && diameter.upTo() == 10 && quality <= 4;
            Provenance provenance =
                    illegible ? Provenance.UNCONFIRMED : checked ? Provenance.CHECKED : Provenance.ONE_SOURCE;
            rows.add(new Row(
                    symbol,
                    String.valueOf(quality++),
                    module,
                    diameter,
                    width,
                    Interval.ANY,
                    Symbols.limits(symbol, Double.parseDouble(cell)),
                    provenance));
        }
    }
}
