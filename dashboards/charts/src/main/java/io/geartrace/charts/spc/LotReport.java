package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.model.Software;
import io.geartrace.spc.capability.Capability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The capability of all of a lot's characteristics: one table, then a chart and a histogram of each. */
public final class LotReport {
    /** {@code values} are those that count; {@code remark} is what stands in the way of an index, or of trusting it. */
    @SuppressWarnings("ArrayRecordComponent") // Drawn, never compared.
    public record Entry(
            String name,
            ControlFigures figures,
            double[] values,
            @Nullable Capability capability,
            String remark) {}

    private LotReport() {}

    public static byte[] pdf(String subject, List<Block.Fact> facts, List<Entry> entries, Display display) {
        var pdf = new PdfDocument("Capability report", subject, "GearTrace " + Software.VERSION, display.paper())
                .add(
                        new Block.Facts(2, facts),
                        new Table(
                                List.of(
                                        Table.Column.text("Characteristic", 2),
                                        Table.Column.number("Tolerance", 2.2),
                                        Table.Column.number("n", 0.8),
                                        Table.Column.number("Mean", 1.3),
                                        Table.Column.text("Distribution", 1.9),
                                        Table.Column.number("Cpk", 0.9),
                                        Table.Column.number("Ppk", 0.9),
                                        Table.Column.number("95 % interval", 2),
                                        Table.Column.number("Rejects", 1.2)),
                                entries.stream().map(LotReport::row).toList()),
                        Block.Text.note(
                                "One value a gear: the mean over teeth for slopes and crowning, the worst tooth for the rest; a reject is"
                                        + " counted for any tooth. Cpk uses σ within, from moving ranges, and needs a normal distribution. Ppk uses"
                                        + " σ overall, or the percentiles of the named distribution. Indices are cut to two decimals."));
        for (Entry entry : entries) {
            ControlFigures figures = entry.figures();
            if (entry.values().length > 0) {
                pdf.add(
                        new Block.Heading(entry.name()),
                        new Block.Row(List.of(
                                new Block.Picture(figures.level(190)),
                                new Block.Picture(Histogram.of(
                                        entry.values(),
                                        figures.specification(),
                                        entry.capability(),
                                        figures.scale(),
                                        figures.width(),
                                        190)))));
                if (!entry.remark().isEmpty()) {
                    pdf.add(Block.Text.note(entry.remark()));
                }
            }
        }
        return pdf.bytes();
    }

    private static List<Table.Cell> row(Entry entry) {
        Capability c = entry.capability();
        Scale scale = entry.figures().scale();
        return Table.row(
                entry.name(),
                scale.limits(entry.figures().specification().limits()),
                Integer.toString(entry.values().length),
                c == null ? Display.NONE : scale.number(c.mean(), c.sigmaOverall()),
                c == null ? Display.NONE : c.distribution().family().label(),
                CapabilityTables.index(c == null ? null : c.cpk()),
                CapabilityTables.index(c == null ? null : c.ppk()),
                c == null ? Display.NONE : CapabilityTables.interval(c, "ppk"),
                Long.toString(entry.figures().marks().stream()
                        .filter(ControlFigures.Mark::rejected)
                        .count()));
    }
}
