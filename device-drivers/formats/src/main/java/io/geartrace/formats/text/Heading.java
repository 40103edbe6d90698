package io.geartrace.formats.text;

import java.util.List;

/**
 * The row that names a table's columns, and what stands around it.
 *
 * @param above titles and key rows
 * @param rows the rows below
 */
public record Heading(Row row, List<Row> above, List<Row> rows) {
    /** A column by its name, whatever the case and the word separator, or −1. Two of one name are a fault. */
    public int column(String name) {
        String wanted = Spelling.fold(name);
        int found = -1;
        for (int i = 0; i < row.cells().size(); i++) {
            if (Spelling.fold(row.cell(i)).equals(wanted)) {
                if (found >= 0) {
                    throw row.fault("two columns are named " + Text.quote(name));
                }
                found = i;
            }
        }
        return found;
    }

    /** As {@link #column}, but a table without it is the user's mistake. */
    public int require(String name) {
        int column = column(name);
        if (column < 0) {
            throw row.fault("the table has no column named " + Text.quote(name));
        }
        return column;
    }

    /** Refuses a row with cells beyond the heading: its columns have slipped, as an unquoted decimal comma makes them. */
    public void requireAligned(Row data) {
        int width = row.cells().size();
        while (row.cell(width - 1).isEmpty()) {
            width--;
        }
        for (int i = width; i < data.cells().size(); i++) {
            if (!data.cell(i).isEmpty()) {
                throw data.fault("the row has more cells than the heading has names (" + width
                        + "): two rows ran together, or a decimal comma needs quotes or semicolons as separators");
            }
        }
    }
}
