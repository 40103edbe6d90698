package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import java.util.List;
import java.util.regex.Pattern;

/** GearTrace's own CSV: {@code key,value} rows, then a table with one row for each point. */
public final class TraceSheetFormat implements Format {
    private static final int SNIFFED_CHARACTERS = 8_000;
    private static final Pattern SIGN = Pattern.compile(
            "^[\" ]*+(module|diametral.pitch|pressure.angle|measured.at)[\" ]*+[,;\\t|]"
                    + "|\\btrace[\" ]*+[,;\\t|]|[,;\\t|][\" ]*+trace\\b",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    @Override
    public String code() {
        return "trace-sheet";
    }

    @Override
    public boolean recognises(Text text) {
        return SIGN.matcher(text.start(SNIFFED_CHARACTERS)).find();
    }

    @Override
    public List<Inspection> read(Source source) {
        Table table = Table.read(source.text());
        Heading heading = table.findHeading("trace", "deviation")
                .or(() -> table.findHeading("tooth", "flank"))
                .orElseThrow(() -> InputException.atLine(
                        table.rows().isEmpty()
                                ? 1
                                : table.rows().get(table.rows().size() - 1).line(),
                        "the sheet ends with no row of the column names trace, tooth, flank, position and deviation:"
                                + " it is cut off, or a name is misspelt"));
        var warnings = new Warnings();
        SheetKeys keys = SheetKeys.of(heading.above(), warnings);
        var head = new SheetHead(keys);
        Geometry geometry = head.geometry();
        Setup setup = head.setup();
        var points = new SheetPoints(table, heading, head.inches());
        List<Trace> traces =
                points.read(geometry, setup, keys.whole(SheetKey.ROWS, 1, Table.MAX_ROWS), source.text(), warnings);
        return List.of(new Inspection(
                "",
                code(),
                head.header(source.dates()),
                geometry,
                setup,
                traces,
                head.readings(),
                warnings.list(),
                null));
    }
}
