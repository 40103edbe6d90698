package io.geartrace.formats.text;

import io.geartrace.model.InputException;
import java.util.List;

/**
 * A row of a {@link Table}, its cells trimmed.
 *
 * @param line where it starts in the file, counted from 1
 */
public record Row(int line, List<String> cells) {
    public Row {
        cells = List.copyOf(cells);
    }

    /** A cell, or the empty string where the row is shorter or the column is −1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public InputException fault(String message) {
        return InputException.atLine(line, message);
    }
}
