package io.geartrace.charts.export;

import io.geartrace.charts.display.Display;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Results as an Excel workbook. Cells are typed, so users' text is kept exactly and is never a formula. */
public final class ResultWorkbook {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final int ROWS_IN_MEMORY = 2000;

    private ResultWorkbook() {}

    public static byte[] write(List<Evaluation> evaluations, Display display) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "GearTrace", null)) {
            fill(workbook.newWorksheet("Inspections"), Sheet.ofMetrics(evaluations, display), display.zone());
            fill(workbook.newWorksheet("Values"), Sheet.ofValues(evaluations, display), display.zone());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet target, Sheet sheet, ZoneId zone) throws IOException {
        require(sheet.names().size() <= MOST_COLUMNS);
        target.freezePane(0, 1);
        for (int column = 0; column < sheet.names().size(); column++) {
            String name = sheet.names().get(column);
            // An Excel time has no zone, so the column's head names it.
            String title = name.equals("measured_at")
                    ? name + " (" + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone) + ")"
                    : name;
            target.value(0, column, title);
            target.style(0, column).bold().set();
            target.width(column, name.equals("id") ? 26 : Math.min(40, Math.max(13, title.length() + 5)));
        }
        int row = 0;
        for (List<Field.Value> values : sheet.rows()) {
            row++;
            require(row < MOST_ROWS);
            for (int column = 0; column < values.size(); column++) {
                put(target, row, column, values.get(column), zone);
            }
            if (row % ROWS_IN_MEMORY == 0) {
                target.flush();
            }
        }
        target.finish();
    }

    private static void put(Worksheet target, int row, int column, Field.Value value, ZoneId zone) {
        if (value instanceof Field.Text text && text.text() != null) {
            target.value(row, column, text.text());
        } else if (value instanceof Field.Decimal decimal && decimal.number() != null) {
            target.value(row, column, decimal.number());
        } else if (value instanceof Field.Time time && time.instant() != null) {
            target.value(row, column, LocalDateTime.ofInstant(time.instant(), zone));
            target.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        }
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new InputException("these results do not fit on an Excel sheet; narrow the search, or export CSV");
        }
    }
}
