package io.geartrace.formats.part;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.tolerance.Interval;
import io.geartrace.model.tolerance.ToleranceTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a plant's tolerance table: CSV with {@code key,value} rows, then one row for each symbol, class and size range. */
public final class ToleranceTableReader {
    private static final String VERSION = "1";

    /** Checking rows against each other takes the square of their number. The largest standard has about 5,000 cells. */
    private static final int MOST_ROWS = 20_000;

    private static final List<String> NUMBERS = List.of(
            "limit",
            "lower",
            "upper",
            "module_over",
            "module_to",
            "diameter_over",
            "diameter_to",
            "face_width_over",
            "face_width_to",
            "teeth_from",
            "teeth_to",
            "starts_from",
            "starts_to");
    private static final List<String> COLUMNS = Stream.concat(Stream.of("symbol", "class", "note"), NUMBERS.stream())
            .toList();
    private static final Pattern CODE = Pattern.compile("[a-z0-9][a-z0-9.:_-]{0,59}");

    private final Heading heading;
    private final DecimalMark mark;
    private final Map<String, Integer> columns = new HashMap<>();

    private record Cell(ToleranceTable.Row row, int line) {}

    private ToleranceTableReader(Table table) {
        heading = table.heading("symbol", "class");
        for (String name : heading.row().filled()) {
            if (COLUMNS.stream().noneMatch(known -> Spelling.fold(known).equals(Spelling.fold(name)))) {
                throw heading.row()
                        .fault("unknown column " + Text.quote(name) + "; "
                                + Spelling.nearest(name, COLUMNS)
                                        .map(near -> "did you mean '" + near + "'?")
                                        .orElse("the columns are " + String.join(", ", COLUMNS)));
            }
        }
        COLUMNS.forEach(name -> columns.put(name, heading.column(name)));
        mark = table.decimalMark(
                heading.rows(),
                NUMBERS.stream()
                        .mapToInt(heading::column)
                        .filter(column -> column >= 0)
                        .toArray());
    }

    public static ToleranceTable read(byte[] bytes) {
        return new ToleranceTableReader(Table.read(Text.decode(bytes, null))).table();
    }

    private ToleranceTable table() {
        if (!key("version").orElse(VERSION).equals(VERSION)) {
            throw new InputException("this GearTrace reads tolerance tables of version " + VERSION + " only");
        }
        // Sheets and specifications may be in inches; passed over here, that row would turn 0.0001 in into µm.
        if (!key("units").orElse("mm").equalsIgnoreCase("mm")) {
            throw new InputException("'units' can only be mm: a tolerance table has sizes in mm and limits in µm");
        }
        String code = key("code")
                .orElseThrow(() -> new InputException(
                        "a row 'code,NAME' must stand above the table; part specifications name the table by it"))
                .toLowerCase(Locale.ROOT);
        if (!CODE.matcher(code).matches()) {
            throw new InputException("the code " + Text.quote(code) + " must be up to 60 letters, digits and . : _ -");
        }
        if (heading.rows().isEmpty() || heading.rows().size() > MOST_ROWS) {
            throw heading.row().fault("a table needs 1 to " + MOST_ROWS + " rows");
        }
        List<Cell> cells = heading.rows().stream().map(this::cell).toList();
        List<String> grades = key("classes")
                .map(list -> List.of(list.split("\\s+")))
                .orElseGet(() -> cells.stream()
                        .map(cell -> cell.row().grade())
                        .distinct()
                        .toList());
        for (List<Cell> ofSymbol : cells.stream()
                .collect(Collectors.groupingBy(cell -> cell.row().symbol(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            for (int i = 0; i < ofSymbol.size(); i++) {
                check(ofSymbol.get(i), ofSymbol.subList(0, i), grades);
            }
        }
        return new ToleranceTable(
                code,
                key("title").orElse(code),
                grades,
                cells.stream().map(Cell::row).toList());
    }

    private Optional<String> key(String name) {
        return heading.above().stream()
                .map(Row::filled)
                .filter(cells -> cells.size() > 1 && Spelling.fold(cells.get(0)).equals(name))
                .map(cells -> String.join(" ", cells.subList(1, cells.size())))
                .findFirst();
    }

    private Cell cell(Row row) {
        heading.requireAligned(row);
        try {
            String symbol = LimitSections.symbol(text(row, "symbol"));
            if (!Symbols.find(symbol).orElseThrow().unit().equals(Units.MICROMETRE)
                    || text(row, "class").isEmpty()) {
                throw new InputException("a row needs a class, and the symbol of a deviation in µm");
            }
            String counted =
                    text(row, "starts_from").isEmpty() && text(row, "starts_to").isEmpty() ? "teeth" : "starts";
            Double from = number(row, counted + "_from");
            return new Cell(
                    new ToleranceTable.Row(
                            symbol,
                            text(row, "class"),
                            interval(row, "module"),
                            interval(row, "diameter"),
                            interval(row, "face_width"),
                            interval(from == null ? null : from - 0.5, number(row, counted + "_to")),
                            limits(row, symbol),
                            Provenance.STATED),
                    row.line());
        } catch (InputException e) {
            throw e.getMessage().startsWith("line ") ? e : row.fault(e.getMessage());
        }
    }

    private Limits limits(Row row, String symbol) {
        Double limit = number(row, "limit");
        var sides = new Limits(number(row, "lower"), number(row, "upper"));
        if ((limit != null) == sides.any() || (limit != null && limit <= 0)) {
            throw new InputException("give either a limit above 0, or lower and upper");
        }
        return limit != null ? Symbols.limits(symbol, limit) : sides;
    }

    private Interval interval(Row row, String size) {
        return interval(number(row, size + "_over"), number(row, size + "_to"));
    }

    private static Interval interval(@Nullable Double over, @Nullable Double upTo) {
        return new Interval(over != null ? over : Interval.ANY.over(), upTo != null ? upTo : Interval.ANY.upTo());
    }

    private @Nullable Double number(Row row, String column) {
        return text(row, column).isEmpty() ? null : mark.parse(text(row, column), row.line(), column);
    }

    private String text(Row row, String column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    private static double width(Limits limits) {
        return Objects.requireNonNullElse(limits.upper(), 0.0) - Objects.requireNonNullElse(limits.lower(), 0.0);
    }

    /** Two cells for one size would leave the limit to chance, and a coarser class that is tighter is a typing error. */
    private static void check(Cell cell, List<Cell> earlier, List<String> grades) {
        ToleranceTable.Row row = cell.row();
        int rank = grades.indexOf(row.grade());
        if (rank < 0) {
            throw InputException.atLine(
                    cell.line(),
                    "class " + Text.quote(row.grade()) + " is not among the classes " + String.join(" ", grades));
        }
        for (Cell before : earlier) {
            ToleranceTable.Row other = before.row();
            if (row.module().overlaps(other.module())
                    && row.diameter().overlaps(other.diameter())
                    && row.faceWidth().overlaps(other.faceWidth())
                    && row.teeth().overlaps(other.teeth())) {
                int order = rank - grades.indexOf(other.grade());
                if (order == 0) {
                    throw InputException.atLine(cell.line(), "its sizes overlap those of line " + before.line());
                }
                if (order * (width(row.limits()) - width(other.limits())) < 0) {
                    throw InputException.atLine(
                            cell.line(),
                            "against line " + before.line()
                                    + ", the coarser class has the tighter limit; classes must be listed finest first");
                }
            }
        }
    }
}
