package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.SheetHead;
import io.geartrace.formats.sheet.SheetKey;
import io.geartrace.formats.sheet.SheetKeys;
import io.geartrace.formats.source.Quantity;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Units;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of a trace sheet, taken from labelled lines above a mapped table or fixed by the mapping. */
final class HeaderKeys {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(mm|in|inch|°|deg)");

    private final Map<SheetKey, List<String>> labels = new EnumMap<>(SheetKey.class);
    private final Map<SheetKey, String> fixed = new EnumMap<>(SheetKey.class);

    HeaderKeys(Section top) {
        section(top, "keys").forEach((key, value) -> labels.put(key, Layout.texts(value)));
        section(top, "fixed").forEach((key, value) -> {
            if (labels.containsKey(key)) {
                throw value.fault("it also stands under keys; give it once");
            }
            fixed.put(key, value.text());
        });
    }

    /** Every label must be there: the default of a lost one would change the result unseen. */
    SheetKeys read(Body body) {
        var keys = new SheetKeys();
        fixed.forEach((key, value) -> keys.put(key, value, 1));
        // The units come first among the keys, so they are known when a length names its own.
        labels.forEach((key, names) -> {
            List<Row> found = names.stream().map(label -> find(body, label)).toList();
            String value = Text.clean(found.stream().map(row -> row.cell(0)).collect(Collectors.joining(" ")));
            keys.put(
                    key,
                    withoutUnit(key, value, keys, found.get(0)),
                    found.get(0).line());
        });
        return keys;
    }

    private static String withoutUnit(SheetKey key, String value, SheetKeys keys, Row row) {
        Matcher number = WITH_UNIT.matcher(value);
        if (key.compareTo(SheetKey.MODULE) < 0 || !number.matches()) {
            return value;
        }
        String unit = Quantity.unit(number.group(2));
        boolean inches = key != SheetKey.MODULE && new SheetHead(keys).inches();
        if (!unit.equals(Units.DEGREE) && unit.equals(Units.MILLIMETRE) == inches) {
            throw row.fault(key.spelling() + " is " + Text.quote(value) + ", and the mapping's lengths are in "
                    + (inches ? "inches" : "mm"));
        }
        return number.group(1);
    }

    /** The value, as a row of one cell: it fills the cell after the label, or follows a colon or an equals sign. */
    private static Row find(Body body, String label) {
        String wanted = Spelling.fold(label);
        for (Row row : body.above()) {
            List<String> cells = body.separator() == ' ' ? List.of(String.join(" ", row.cells())) : row.cells();
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                if (Spelling.fold(cell).equals(wanted)) {
                    return value(row, i + 1 < cells.size() ? cells.get(i + 1) : "", cells, i + 2);
                }
                int sign = IntStream.of(cell.indexOf(':'), cell.indexOf('='))
                        .filter(at -> at >= 0)
                        .min()
                        .orElse(-1);
                if (sign > 0 && Spelling.fold(cell.substring(0, sign)).equals(wanted)) {
                    return value(row, cell.substring(sign + 1), cells, i + 1);
                }
                // With blanks as separators a label needs no sign; the colon of a clock time is none.
                boolean signed = sign > 0 && !Character.isDigit(cell.charAt(sign - 1));
                if (body.separator() == ' '
                        && !signed
                        && cell.regionMatches(true, 0, label + " ", 0, label.length() + 1)) {
                    return value(row, cell.substring(label.length()), cells, i + 1);
                }
            }
        }
        throw body.rows().get(0).fault("no line above the table has the label " + Text.quote(label));
    }

    private static Row value(Row row, String value, List<String> cells, int next) {
        if (Text.clean(value).matches("[-+]?\\d+")
                && next < cells.size()
                && cells.get(next).matches("\\d+")) {
            throw row.fault("the label has two values; a decimal comma needs quotes, or semicolons as separators");
        }
        return new Row(row.line(), List.of(Text.clean(value)));
    }

    private static Map<SheetKey, Value> section(Section top, String name) {
        Map<SheetKey, Value> values = new EnumMap<>(SheetKey.class);
        String[] known = Stream.of(SheetKey.values())
                .filter(key -> key != SheetKey.ROWS)
                .map(SheetKey::spelling)
                .toArray(String[]::new);
        top.get(name, value -> value.section(known).values(), Map.<String, Value>of())
                .forEach((key, value) -> values.put(SheetKey.find(key).orElseThrow(), value));
        return values;
    }
}
