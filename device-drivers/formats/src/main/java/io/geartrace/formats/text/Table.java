package io.geartrace.formats.text;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * CSV as people and spreadsheets write it. Empty rows, code fences and Excel's {@code sep=} line are left out.
 *
 * @param separator a space stands for any run of blanks
 */
public record Table(char separator, List<Row> rows) {
    /** A 16 MB trace sheet has about 600,000. */
    public static final int MAX_ROWS = 1_000_000;

    private static final int MAX_CELLS = 8_000_000;

    /** In order of preference, since a comma also turns up in the numbers and names of files that use the others. */
    private static final String SEPARATORS = "\t;,|";

    /** Fewer rows than this may share their number of decimals by chance. */
    private static final int ROWS_THAT_SET_A_PATTERN = 8;

    private static final int SAMPLE_LINES = 200;
    private static final Pattern STATED = Pattern.compile("\"?sep=(.)\"?[ ,;]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?[\\d.]*+,\\d++([eE][-+]?\\d++)?");
    private static final Pattern BLANKS = Pattern.compile("\\h++");

    /** Finds the separator: tab, semicolon, comma or bar. */
    public static Table read(Text text) {
        return read(text, findSeparator(text));
    }

    public static Table read(Text text, char separator) {
        if (text.content().length() > MAX_CELLS
                && text.content().chars().filter(c -> c == separator).count() > MAX_CELLS) {
            throw new InputException("the table has more than " + MAX_CELLS + " cells; split the file");
        }
        boolean quoted = separator != ' ' && text.content().indexOf('"') >= 0;
        List<Row> rows = quoted ? parse(text.content(), separator) : split(text, separator);
        return new Table(separator, Collections.unmodifiableList(rows));
    }

    /** The first row that holds all these names. */
    public Optional<Heading> findHeading(String... names) {
        List<String> wanted = Stream.of(names).map(Spelling::fold).toList();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.cells().size() >= wanted.size()
                    && row.cells().stream().map(Spelling::fold).toList().containsAll(wanted)) {
                return Optional.of(new Heading(row, rows.subList(0, i), rows.subList(i + 1, rows.size())));
            }
        }
        return Optional.empty();
    }

    /** As {@link #findHeading}, but a table with no such row is the user's mistake. */
    public Heading heading(String... names) {
        return findHeading(names)
                .orElseThrow(() -> new InputException(
                        rows.isEmpty()
                                ? "the file is empty"
                                : "no row names the column" + (names.length > 1 ? "s " : " ")
                                        + String.join(", ", names)));
    }

    /**
     * The decimal mark that most numbers in these columns prove. Where none proves it, semicolons between the cells
     * make 1,234 a fraction; with any other separator it is refused as ambiguous.
     */
    public DecimalMark decimalMark(List<Row> data, int... columns) {
        if (!hasComma(data, columns)) {
            return DecimalMark.POINT;
        }
        int lead = 0;
        boolean proved = false;
        InputException doubt = null;
        for (Row row : data) {
            for (int column : columns) {
                String cell = row.cell(column);
                DecimalMark mark = DecimalMark.provedBy(cell);
                if (mark != null) {
                    proved = true;
                    lead += mark == DecimalMark.POINT ? 1 : -1;
                } else if (doubt == null && cell.indexOf(',') >= 0 && !Double.isNaN(DecimalMark.COMMA.scan(cell))) {
                    doubt = row.fault(
                            "the comma in " + Text.quote(cell)
                                    + " may mark decimals or thousands; write decimal points, or separate the cells by semicolons");
                }
            }
        }
        if (proved || doubt == null) {
            return lead >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (separator != ';') {
            throw doubt;
        }
        return DecimalMark.COMMA;
    }

    /**
     * Refuses a file with no last line end whose last cell, in one of these columns of numbers, has fewer decimals than
     * any before it, or is empty where the row before has a value.
     */
    public static void requireWholeLastRow(List<Row> data, Text text, int... columns) {
        Row last = data.get(data.size() - 1);
        int column = last.cells().size() - 1;
        if (text.endsWithLineEnd() || data.size() < 2 || Arrays.stream(columns).noneMatch(c -> c == column)) {
            return;
        }
        Row before = data.get(data.size() - 2);
        var decimals = data.subList(0, data.size() - 1).stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .mapToInt(Numbers::decimals)
                .summaryStatistics();
        boolean cut = last.cell(column).isEmpty()
                ? !before.cell(column).isEmpty()
                : decimals.getCount() >= ROWS_THAT_SET_A_PATTERN
                        && Numbers.decimals(last.cell(column)) < decimals.getMin();
        if (cut
                || (last.cells().size() < before.cells().size()
                        && !before.cell(column + 1).isEmpty())) {
            throw last.fault(
                    "the file stops in the middle of this row: it is cut off. If it is whole, end its last line");
        }
    }

    private static boolean hasComma(List<Row> data, int[] columns) {
        for (Row row : data) {
            for (int column : columns) {
                if (row.cell(column).indexOf(',') >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static char findSeparator(Text text) {
        int[] counts = new int[SEPARATORS.length()];
        boolean named = false;
        boolean oneColumn = true;
        Lines lines = text.lines();
        for (int seen = 0; seen < SAMPLE_LINES && lines.next(); seen++) {
            Matcher stated = STATED.matcher(lines.line());
            if (seen == 0 && stated.matches() && stated.group(1).charAt(0) != '"') {
                return stated.group(1).charAt(0);
            }
            String line = QUOTED.matcher(lines.line()).replaceAll("");
            for (int i = 0; i < counts.length; i++) {
                counts[i] += line.indexOf(SEPARATORS.charAt(i)) >= 0 ? 1 : 0;
            }
            // Under a heading with no comma, the comma of 74,03 is a decimal mark.
            named |= line.indexOf(',') < 0;
            oneColumn &= line.indexOf(',') < 0
                    || (named && COMMA_NUMBER.matcher(line.strip()).matches());
        }
        int most = Arrays.stream(counts).max().orElse(0);
        for (int i = 0; i < counts.length && most > 0; i++) {
            if (2 * counts[i] > most) {
                return SEPARATORS.charAt(i) == ',' && oneColumn ? ';' : SEPARATORS.charAt(i);
            }
        }
        return ',';
    }

    private static List<Row> parse(String content, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(content, format)) {
            for (CSVRecord record : parser) {
                add(rows, line, record.values());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("line " + line + ": a quotation mark opens a cell and none closes it", e);
        }
        return rows;
    }

    /** Without quotation marks every line is a row. */
    private static List<Row> split(Text text, char separator) {
        // String.split needs no regular expression for one character, escaped or not.
        String literal = Character.isLetterOrDigit(separator) ? String.valueOf(separator) : "\\" + separator;
        List<Row> rows = new ArrayList<>();
        for (Lines lines = text.lines(); lines.next(); ) {
            add(
                    rows,
                    lines.number(),
                    separator == ' '
                            ? BLANKS.split(Text.clean(lines.line()), -1)
                            : lines.line().split(literal, -1));
        }
        return rows;
    }

    private static void add(List<Row> rows, int line, String[] raw) {
        String[] cells = new String[raw.length];
        boolean filled = false;
        for (int i = 0; i < raw.length; i++) {
            cells[i] = Text.clean(raw[i]);
            filled |= !cells[i].isEmpty();
        }
        if (!filled
                || cells[0].startsWith("```")
                || (rows.isEmpty() && cells[0].regionMatches(true, 0, "sep=", 0, 4))) {
            return;
        }
        if (rows.size() == MAX_ROWS) {
            throw InputException.atLine(line, "the table has more than " + MAX_ROWS + " rows; split the file");
        }
        rows.add(new Row(line, List.of(cells)));
    }
}
