package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Text;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Pairing;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Klingelnberg's .mka file: the measured curves of one cylindrical gear, under a header that says how to judge them. */
public final class CurveFormat implements Format {
    private enum Section {
        TITLE,
        TRACE,
        DIAMETERS,
        PITCH,
        PROBE_POSITIONS;

        static @Nullable Section of(String line) {
            if (TraceBlocks.isHead(line)) {
                return TRACE;
            }
            if (TraceBlocks.isTitle(line)) {
                return TITLE;
            }
            if (Diameters.isTitle(line)) {
                return DIAMETERS;
            }
            return PitchTables.isTitle(line) ? PITCH : PitchTables.isProbeTitle(line) ? PROBE_POSITIONS : null;
        }
    }

    @Override
    public String code() {
        return "klingelnberg-mka";
    }

    @Override
    public boolean recognises(Text text) {
        return text.start(300).contains("KS.MK.FILE") || text.start(30_000).contains("Zahn-Nr.:");
    }

    @Override
    public List<Inspection> read(Source source) {
        var warnings = new Warnings();
        Lines lines = source.text().lines();
        CodedHeader codes = CodedHeader.read(lines, line -> Section.of(line) != null, warnings);
        Header header = GearData.header(codes, source.dates());
        GearGeometry gear = GearData.geometry(codes);
        var tester = new TesterSetup(codes, gear);
        Setup setup = tester.setup();
        var blocks = new TraceBlocks(lines.text(), new Paths(codes, gear), setup, warnings);
        var diameters = new Diameters(tester, warnings);
        var pitch = new PitchTables(gear.teeth(), codes.undefined(), warnings);
        Section section;
        do {
            String line = Text.clean(lines.line());
            CodedHeader.refuseSecondFile(line, lines);
            section = Section.of(line);
            if (section == null) {
                throw lines.fault(Text.quote(line) + " belongs to no block: the file is "
                        + (lines.isOpen() ? "cut off" : "garbled, or rows are doubled"));
            }
            switch (section) {
                case TITLE -> blocks.title(line);
                case TRACE -> blocks.read(line, lines);
                case DIAMETERS -> diameters.read(line, lines);
                case PITCH -> pitch.read(line, lines);
                case PROBE_POSITIONS -> pitch.skipProbePositions(lines);
            }
        } while (lines.next());
        switch (section) {
            case TITLE -> throw lines.fault("the file ends with a title and no trace: it is cut off");
            case TRACE -> blocks.requireWholeLastBlock(lines);
            case PITCH -> pitch.requireBothFlanks(lines);
            default -> {}
        }
        List<Trace> traces =
                Stream.concat(blocks.traces().stream(), pitch.traces().stream()).toList();
        if (traces.isEmpty()) {
            throw lines.fault("the file holds no trace and no pitch table");
        }
        List<Reading> readings = diameters.readings(traces);
        warnOfUnmeasured(setup, traces, warnings);
        return List.of(new Inspection(
                "",
                code(),
                header,
                gear,
                setup,
                traces,
                readings,
                warnings.list(),
                GearData.pairing(codes, Pairing.Half.CURVES)));
    }

    /** A file that was cut exactly between two blocks looks like a shorter measuring program. */
    private static void warnOfUnmeasured(Setup setup, List<Trace> traces, Warnings warnings) {
        List<String> missing = setup.limits().stream()
                .map(limit -> switch (limit.symbol()) {
                    case "fHa" -> TraceKind.PROFILE;
                    case "fHb" -> TraceKind.LEAD;
                    default -> TraceKind.INDEX;
                })
                .distinct()
                .filter(kind -> traces.stream().noneMatch(trace -> trace.kind() == kind))
                .map(TraceKind::code)
                .toList();
        if (!missing.isEmpty()) {
            warnings.add("the header sets limits for " + String.join(" and ", missing)
                    + " traces, and the file holds none: they were not measured, or the file is cut off");
        }
    }
}
