package io.geartrace.formats.mapping;

import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import java.util.List;
import java.util.stream.Stream;

/** A tester's own CSV or text export, as a YAML mapping describes it. */
public final class Mapping implements Format {
    private static final int VERSION = 1;
    private static final List<String> COMMON = List.of(
            "version",
            "table",
            "separator",
            "decimal",
            "skip",
            "end",
            "keys",
            "fixed",
            "unit",
            "undefined",
            "flanks",
            "columns",
            "values");
    private static final List<String> OF_POINTS = List.of("traces", "negate", "profile_position");

    /** What one row of the table is. */
    private enum Shape implements Coded {
        POINTS,
        RESULTS,
        LOG
    }

    private final Layout layout;
    private final HeaderKeys keys;
    private final MappedTable table;

    private Mapping(Layout layout, HeaderKeys keys, MappedTable table) {
        this.layout = layout;
        this.keys = keys;
        this.table = table;
    }

    /** Checks a mapping's text; a fault names its line. */
    public static Mapping parse(String yaml) {
        try {
            Value document = Value.document(yaml, false);
            Section top = document.section(
                    Stream.concat(COMMON.stream(), OF_POINTS.stream()).toArray(String[]::new));
            if (top.get("version", value -> value.whole(1), VERSION) > VERSION) {
                throw top.require("version").fault("this GearTrace reads mappings up to version " + VERSION);
            }
            Shape shape = top.require("table").code(Shape.class);
            for (String key : OF_POINTS) {
                if (shape != Shape.POINTS && top.has(key)) {
                    throw top.require(key).fault("this key belongs to a table of points");
                }
            }
            MappedTable table = switch (shape) {
                case POINTS -> new PointTable(top);
                case RESULTS -> new ResultTable(top);
                case LOG -> new LogTable(top);
            };
            return new Mapping(new Layout(top, table.columns()), new HeaderKeys(top), table);
        } catch (InputException e) {
            throw e.in("the mapping");
        }
    }

    @Override
    public String code() {
        return MappedTable.FORMAT;
    }

    /** A station that has a mapping reads all its files by it. */
    @Override
    public boolean recognises(Text text) {
        return true;
    }

    @Override
    public List<Inspection> read(Source source) {
        Body body = layout.body(source.text(), table.columns(), table.numbers());
        return table.read(body, keys.read(body), source.dates());
    }
}
