package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.spc.Digits;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.distribution.Normality;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A capability as blocks of a document. */
public final class CapabilityTables {
    private CapabilityTables() {}

    public static List<Block> of(Capability c, Scale scale) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        boolean normal = c.distribution().family() == Family.NORMAL;
        String overall = normal ? "σ overall" : "percentiles";
        row(rows, c, "Cp", c.cp(), "σ within");
        row(rows, c, "Cpk", c.cpk(), "σ within");
        row(rows, c, "Pp", c.pp(), overall);
        row(rows, c, "Ppk", c.ppk(), overall);
        row(rows, c, "Cpm", c.cpm(), "σ within, target");
        Normality normality = c.normality();
        double sigma = c.sigmaOverall();
        List<Block> blocks = new ArrayList<>(List.of(
                new Table(
                        List.of(
                                Table.Column.text("Index", 1),
                                Table.Column.number("Value", 1),
                                Table.Column.number("95 % interval", 2),
                                Table.Column.text("From", 2)),
                        rows),
                new Block.Facts(
                        2,
                        List.of(
                                new Block.Fact("Values", Integer.toString(c.count())),
                                new Block.Fact("Mean", scale.quantity(c.mean(), sigma)),
                                new Block.Fact("σ within", scale.quantity(c.sigmaWithin(), sigma)),
                                new Block.Fact("σ overall", scale.quantity(sigma, sigma)),
                                new Block.Fact(
                                        "Distribution",
                                        c.distribution().family().label()),
                                new Block.Fact(
                                        "Normality", normality == null ? Display.NONE : probability(normality.p())),
                                new Block.Fact("Expected below", ppm(c.ppmBelow())),
                                new Block.Fact("Expected above", ppm(c.ppmAbove()))))));
        c.notes().forEach(note -> blocks.add(Block.Text.note(note)));
        return blocks;
    }

    /** Cut, not rounded: 1.328 must not read as the 1.33 that a customer asks for. */
    public static String index(@Nullable Double index) {
        return index == null ? Display.NONE : Display.fixed(Math.floor(index * 100 + 1e-9) / 100, 2);
    }

    public static String ppm(@Nullable Double ppm) {
        return ppm == null ? Display.NONE : (ppm < 0.01 ? "< 0.01" : Digits.significant(ppm, 3)) + " ppm";
    }

    static String interval(Capability c, String index) {
        Capability.Interval interval = c.intervals().get(index);
        return interval == null
                ? Display.NONE
                : Display.fixed(interval.lower(), 2) + " … " + Display.fixed(interval.upper(), 2);
    }

    static String probability(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Display.fixed(p, 3);
    }

    private static void row(
            List<List<Table.Cell>> rows, Capability c, String name, @Nullable Double index, String from) {
        if (index != null) {
            rows.add(Table.row(name, index(index), interval(c, name.toLowerCase(Locale.ROOT)), from));
        }
    }
}
