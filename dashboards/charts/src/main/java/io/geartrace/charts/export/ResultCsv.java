package io.geartrace.charts.export;

import io.geartrace.charts.display.Display;
import io.geartrace.model.evaluation.Evaluation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Results as RFC 4180 CSV, one row for each characteristic. */
public final class ResultCsv {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[-=+@]|[\\t\\r'])");
    /** Where the list separator is a semicolon, a spreadsheet starts a new cell at one, even inside our quotes. */
    private static final Pattern FORMULA_AFTER_SEMICOLON = Pattern.compile("(?<=;)(?=[\\s\"]*[-=+@])");

    private ResultCsv() {}

    public static String write(List<Evaluation> evaluations, Display display) {
        Sheet sheet = Sheet.ofValues(evaluations, display);
        var text = new StringBuilder();
        try (var printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(sheet.names());
            for (List<Field.Value> row : sheet.rows()) {
                printer.printRecord(row.stream().map(ResultCsv::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** CSV has no types, so text that a spreadsheet would run gets the apostrophe that marks a cell as text. */
    static String inert(String text) {
        return (FORMULA.matcher(text).find() ? "'" : "")
                + FORMULA_AFTER_SEMICOLON.matcher(text).replaceAll("'");
    }

    private static String cell(Field.Value value) {
        if (value instanceof Field.Text text && text.text() != null) {
            return inert(text.text());
        }
        if (value instanceof Field.Decimal decimal && decimal.number() != null) {
            return BigDecimal.valueOf(decimal.number()).stripTrailingZeros().toPlainString();
        }
        return value instanceof Field.Time time && time.instant() != null
                ? time.instant().toString()
                : "";
    }
}
