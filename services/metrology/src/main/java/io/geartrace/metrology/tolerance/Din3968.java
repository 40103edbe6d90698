package io.geartrace.metrology.tolerance;

import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.tolerance.Interval;
import io.geartrace.model.tolerance.ToleranceTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * DIN 3968: tolerances of single-start hobs, in µm, by class and module range. The standard's text was not at hand.
 * Items 4 to 6, 8, 9 and 12 to 14 come from a hob maker's catalogue. Parts of items 15 to 17 are legible in a damaged
 * scan without row labels; those items, and 7, 10 and 11, are unconfirmed.
 */
public final class Din3968 {
    public static final String CODE = "din-3968";

    private static final List<String> GRADES = List.of("AA", "A", "B", "C", "D");
    private static final double[] MODULES = {0.63, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40};

    /** Items 6 to 9 share these. The catalogue prints 345 for item 9, class C, above module 25; the series gives 315. */
    private static final String TIP_AND_GASH = """
             10  10  12  16  20  25  32  40  50
             12  16  20  25  32  40  50  63  80
             25  32  40  50  63  80 100 125 160
             50  63  80 100 125 160 200 250 315
            100 125 160 200 250 315 400 500 630
            """;

    /** Classes AA to C of items 14 and 16. */
    private static final String EDGE_TO_EDGE = """
              4   4   4   5   6   8  10  12  16
              6   7   8   9  10  12  16  20  25
             12  14  16  18  20  25  32  40  50
             25  28  32  36  40  50  63  80 100
            """;

    /** Classes AA to C of items 12 and 15. */
    private static final String PROFILE_AND_TURN = """
              6   6   6   8  10  12  14  18  22
             10  11  12  14  16  20  25  32  40
             20  22  25  28  32  40  50  63  80
             40  45  50  56  63  80 100 125 160
            """;

    /** One line per class, from AA on, and one column per module range; a single column holds for all modules. */
    private record Item(String symbol, Provenance provenance, String cells) {}

    private static final List<Item> ITEMS = List.of(
            new Item("fe", Provenance.UNCONFIRMED, EDGE_TO_EDGE),
            new Item("Fe", Provenance.UNCONFIRMED, """
                      8   8   8  10  12  16  20  25  32
                     12  14  16  18  20  25  32  40  50
                     25  28  32  36  40  50  63  80 100
                     50  56  63  71  80 100 125 160 200
                    """),
            new Item("fHF", Provenance.ONE_SOURCE, EDGE_TO_EDGE + "50 56 63 71 80 100 125 160 200"),
            new Item("FHF", Provenance.UNCONFIRMED, PROFILE_AND_TURN + "80 90 100 112 125 160 200 250 320"),
            new Item("FfS", Provenance.ONE_SOURCE, PROFILE_AND_TURN),
            new Item("frp", Provenance.ONE_SOURCE, """
                      5   5   5   5   5   5   6   6   8
                      5   5   5   6   8  10  12  16  20
                      6   6   6   8  10  12  16  20  25
                     10  10  10  12  16  20  25  32  40
                    """),
            new Item("fpa", Provenance.ONE_SOURCE, """
                      3   3   3   3   3   4   5   5   6
                      3   3   3   5   5   8   8  10  10
                      4   4   4   6   6  10  10  12  12
                      6   6   6  10  10  16  16  20  20
                     10  10  10  16  16  25  25  32  32
                    """),
            new Item("frk", Provenance.ONE_SOURCE, TIP_AND_GASH),
            new Item("ftN", Provenance.ONE_SOURCE, TIP_AND_GASH),
            new Item("fuN", Provenance.ONE_SOURCE, TIP_AND_GASH),
            new Item("FtN", Provenance.UNCONFIRMED, """
                     20  20  25  32  40  50  63   80  100
                     25  32  40  50  63  80 100  125  160
                     50  63  80 100 125 160 200  250  315
                    100 125 160 200 250 315 400  500  630
                    200 250 315 400 500 630 800 1000 1250
                    """),
            new Item("fHN", Provenance.UNCONFIRMED, "50\n70\n100\n140\n200"),
            new Item("FfN", Provenance.UNCONFIRMED, TIP_AND_GASH),
            new Item("fs", Provenance.ONE_SOURCE, """
                     16  16  16  20  25  32  40  50  63
                     25  28  32  36  40  50  63  80 100
                     50  56  63  71  80 100 125 160 200
                    100 112 125 140 160 200 250 320 400
                    100 112 125 140 160 200 250 320 400
                    """));

    private Din3968() {}

    /** The class that sets no limit for a symbol, so that any value meets it: D, for four symbols. */
    public static Optional<String> freeClass(String symbol) {
        return ITEMS.stream()
                .filter(item -> item.symbol().equals(symbol))
                .flatMap(item -> GRADES.stream().skip(item.cells().lines().count()))
                .findFirst();
    }

    static ToleranceTable table() {
        List<ToleranceTable.Row> rows = new ArrayList<>();
        for (Item item : ITEMS) {
            List<String> lines = item.cells().lines().toList();
            for (int grade = 0; grade < lines.size(); grade++) {
                String[] cells = lines.get(grade).strip().split(" +", -1);
                for (int column = 0; column < MODULES.length - 1; column++) {
                    double amount = Double.parseDouble(cells[cells.length == 1 ? 0 : column]);
                    rows.add(new ToleranceTable.Row(
                            item.symbol(),
                            GRADES.get(grade),
                            new Interval(MODULES[column], MODULES[column + 1]),
                            Interval.ANY,
                            Interval.ANY,
                            Interval.ANY,
                            Symbols.limits(item.symbol(), amount),
                            item.provenance()));
                }
            }
        }
        return new ToleranceTable(CODE, "DIN 3968", GRADES, rows);
    }
}
