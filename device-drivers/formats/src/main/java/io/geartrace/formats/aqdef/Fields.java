package io.geartrace.formats.aqdef;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The K-fields of a part, a characteristic or a value. An empty field is absent. */
final class Fields {
    private record Field(int key, String text, int line) {}

    private final List<Field> fields = new ArrayList<>(4);
    private final int line;

    Fields(int line) {
        this.line = line;
    }

    /** Sets a field, and tells whether that agrees with what it was before. */
    boolean put(int key, String text, int at) {
        Field earlier = find(key);
        if (earlier == null && !text.isEmpty()) {
            fields.add(new Field(key, text, at));
        }
        return earlier == null || text.isEmpty() || earlier.text().equals(text);
    }

    /** Sets a field over what an entry for all, or a value line, has put there. */
    void replace(int key, String text, int at) {
        if (!text.isEmpty()) {
            fields.removeIf(field -> field.key() == key);
            fields.add(new Field(key, text, at));
        }
    }

    /** Takes over the fields that are not set here. */
    void fillFrom(Fields defaults) {
        defaults.fields.forEach(field -> put(field.key(), field.text(), field.line()));
    }

    boolean has(int key) {
        return find(key) != null;
    }

    /** The field, or the empty string. */
    String text(int key) {
        Field field = find(key);
        return field == null ? "" : field.text();
    }

    @Nullable
    String name(int key) {
        return Text.name(text(key), line(key));
    }

    /** The field as a number with either decimal mark, or NaN. */
    double scan(int key) {
        return mark(key).scan(text(key));
    }

    @Nullable
    Double number(int key) {
        return has(key) ? mark(key).parse(text(key), line(key), Key.spell(key)) : null;
    }

    int code(int key, int absent) {
        Double value = number(key);
        return value == null ? absent : Numbers.whole(value, 0, Integer.MAX_VALUE, line(key), Key.spell(key));
    }

    int line(int key) {
        Field field = find(key);
        return field == null ? line : field.line();
    }

    private DecimalMark mark(int key) {
        return text(key).indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private @Nullable Field find(int key) {
        for (Field field : fields) {
            if (field.key() == key) {
                return field;
            }
        }
        return null;
    }
}
