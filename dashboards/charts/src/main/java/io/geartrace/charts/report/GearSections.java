package io.geartrace.charts.report;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.evaluation.ValueTables;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.charts.pitch.PitchCharts;
import io.geartrace.charts.trace.Lane;
import io.geartrace.charts.trace.Magnification;
import io.geartrace.charts.trace.TraceSheet;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of a gear, sized so that profile and lead share the first page and pitch fills another. */
record GearSections(
        GearResult result,
        GearGeometry gear,
        Evaluation onRecord,
        Ledger ledger,
        Display display,
        @Nullable Magnification magnification) {
    private static final Set<String> PITCH =
            Set.of("fp", "fu", "Rp", "Fp", "Fpz8", "Fr", "Rs", "ecc", "eccAngle", "Fpc", "Frc");
    private static final int SPACING = 8;

    /** Profile and lead of the main traces, in what the blocks above leave of the page. */
    List<Section> traces(List<Block> above) {
        List<Block> others = new ArrayList<>(above);
        Collections.addAll(others, new Block.Heading("Profile"), new Block.Heading("Lead"));
        int height = PdfDocument.roomBeside(others, display.paper()) / 2;
        return Stream.of(
                        sheets("Profile", TraceKind.PROFILE, true, height),
                        sheets("Lead", TraceKind.LEAD, true, height))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The traces that were measured for twist or topography. */
    List<Section> extraTraces() {
        int height = PdfDocument.roomBeside(List.of(), display.paper()) / 3 - 30;
        return Stream.of(
                        sheets("Profiles at other face positions", TraceKind.PROFILE, false, height),
                        sheets("Leads at other roll lengths", TraceKind.LEAD, false, height))
                .flatMap(Optional::stream)
                .toList();
    }

    Optional<Section> pitch() {
        List<Characteristic> values =
                ledger.takeOneEach(c -> PITCH.contains(c.symbol()) && c.tooth() == null && c.at() == null);
        List<Block> table = new ArrayList<>(ValueTables.byFlank(values, display));
        ValueTables.footnote(values).ifPresent(table::add);
        int height = Math.min(170, (PdfDocument.roomBeside(table, display.paper()) - 25) / 5 - SPACING);
        List<Block> blocks = Stream.concat(
                        table.stream(),
                        PitchCharts.of(result.pitch(), onRecord, gear.teeth(), height, display).stream()
                                .map(Block.Picture::new))
                .toList();
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Section("Pitch and runout", blocks));
    }

    /** A trace's own values, and its slope with the mounting error taken out. */
    private List<Characteristic> valuesOf(TraceResult result) {
        Trace trace = result.trace();
        List<Characteristic> values = new ArrayList<>(ledger.take(result.characteristics()));
        values.addAll(ledger.takeOneEach(c -> result.main()
                && c.symbol().equals(slope(trace.kind()) + "c")
                && c.flank() == trace.flank()
                && Objects.equals(c.tooth(), trace.tooth())
                && c.at() == null));
        return values;
    }

    private static String slope(TraceKind kind) {
        return kind == TraceKind.PROFILE ? "fHa" : "fHb";
    }

    private Optional<Section> sheets(String title, TraceKind kind, boolean main, int height) {
        List<Lane> lanes = result.traces().stream()
                .filter(trace -> trace.trace().kind() == kind && trace.main() == main)
                .map(trace -> new Lane(trace, valuesOf(trace)))
                .toList();
        if (lanes.isEmpty()) {
            return Optional.empty();
        }
        // The slope's mean and variation tell a machine's setting from a gear's mounting, so they stand on the sheet
        // too.
        List<Characteristic> overTeeth = onRecord.characteristics().stream()
                .filter(c -> main
                        && lanes.size() > 2
                        && ValueTables.isOverTeeth(c)
                        && c.symbol().startsWith(slope(kind))
                        && c.symbol().length() == slope(kind).length() + 1)
                .toList();
        List<Figure> sheets =
                TraceSheet.of(lanes, gear, overTeeth, new TraceSheet.Layout(display, height - SPACING, magnification));
        return Optional.of(new Section(
                title, sheets.stream().<Block>map(Block.Picture::new).toList()));
    }
}
