package io.geartrace.formats.aqdef;

import io.geartrace.formats.source.Quantity;
import io.geartrace.formats.text.Numbers;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A characteristic, ready to turn its values into readings.
 *
 * @param textual whether it holds text, such as a supplier's name, and no numbers
 */
record Measurand(Column column, Quantity quantity, boolean textual) {
    private static final double SAMPLE_SCALE = 1000;

    /** The characteristics of one part. Two that would pass for the same quantity keep their own names, and numbers if need be. */
    static List<Measurand> of(List<Column> columns) {
        List<Label> labels = columns.stream()
                .map(c -> Label.read(c.name(), c.fields().code(Key.QUANTITY, 0)))
                .toList();
        Map<Label, Long> perLabel =
                labels.stream().collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Map<String, Long> perName =
                columns.stream().collect(Collectors.groupingBy(Column::name, Collectors.counting()));
        List<Measurand> measurands = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String name = column.name();
            Label label = labels.get(i);
            if (perName.getOrDefault(name, 0L) > 1) {
                label = new Label(name + " (" + column.index() + ")", null, null, null);
            } else if (perLabel.getOrDefault(label, 0L) > 1
                    && !name.replaceFirst(" #\\d+$", "").equals(label.spell(1))) {
                label = new Label(name, null, null, null);
            }
            Quantity quantity = quantity(column, label);
            boolean textual = !quantity.limits().any()
                    && quantity.unit().isEmpty()
                    && column.values().stream().allMatch(value -> Double.isNaN(value.scan(Key.VALUE)));
            measurands.add(new Measurand(column, quantity, textual));
        }
        return measurands;
    }

    /** Whether a value only fills its place. Such values carry 0.0, which must never count. */
    static boolean isFiller(Fields value) {
        return value.code(Key.ATTRIBUTE, 0) == Key.FILLER;
    }

    Reading reading(Fields value) {
        int attribute = value.code(Key.ATTRIBUTE, 0);
        String reason = switch (attribute) {
            case Key.PLACEHOLDER -> "no value";
            case 129 -> "marked invalid";
            case 290 -> "marked implausible";
            default -> null;
        };
        if (reason != null) {
            return quantity.reading(null, reason + " (attribute " + attribute + ")");
        }
        if (column.countsDefects()) {
            return defects(value);
        }
        if (!value.has(Key.VALUE)) {
            return missing();
        }
        if (textual) {
            return quantity.reading(null, value.name(Key.VALUE));
        }
        return quantity.reading(value.number(Key.VALUE), attribute == 0 ? null : "attribute " + attribute);
    }

    Reading missing() {
        return quantity.reading(null, "the file has no value");
    }

    /** A defect in a sample of one is a defect of this part. A larger sample has no limit in pieces. */
    private Reading defects(Fields value) {
        Double size = value.number(Key.SAMPLE_SIZE);
        Double defects = value.number(Key.DEFECTS);
        if (size == null || defects == null) {
            return missing();
        }
        return quantity.limitedBy(null, size == SAMPLE_SCALE ? Double.valueOf(0) : null, true, value.line(Key.DEFECTS))
                .reading(defects, "defects in a sample of " + Numbers.plain(size / SAMPLE_SCALE));
    }

    private static Quantity quantity(Column column, Label label) {
        Fields fields = column.fields();
        String unit = Objects.requireNonNullElse(fields.name(Key.UNIT), "");
        Double lower = limit(fields, Key.LOWER_LIMIT, Key.LOWER_ALLOWANCE, Key.LOWER_KIND);
        Double upper = limit(fields, Key.UPPER_LIMIT, Key.UPPER_ALLOWANCE, Key.UPPER_KIND);
        boolean naturalLower = fields.code(Key.LOWER_KIND, Key.LIMIT) >= Key.NATURAL;
        boolean naturalUpper = fields.code(Key.UPPER_KIND, Key.LIMIT) >= Key.NATURAL;
        boolean unset = lower != null && lower.equals(upper) && lower == 0 && !fields.has(Key.UPPER_KIND);
        Quantity quantity = Quantity.of(label.symbol(), label.flank(), label.tooth(), label.at(), unit);
        return unset || column.countsDefects()
                ? quantity
                : quantity.limitedBy(
                        naturalLower ? null : lower,
                        naturalUpper ? null : upper,
                        naturalLower && (lower == null || lower == 0),
                        fields.line(Key.LOWER_LIMIT));
    }

    /** Real files state the kind "none" beside limits that they mean, so only a 0 of that kind is dropped. */
    private static @Nullable Double limit(Fields fields, int limitKey, int allowanceKey, int kindKey) {
        Double limit = fields.number(limitKey);
        Double allowance = fields.number(allowanceKey);
        Double stated = limit != null ? limit : allowance;
        if (stated == null || (stated == 0 && fields.code(kindKey, Key.LIMIT) == Key.NO_LIMIT)) {
            return null;
        }
        if (limit != null) {
            return limit;
        }
        Double nominal = fields.number(Key.NOMINAL);
        if (nominal == null) {
            throw InputException.atLine(
                    fields.line(allowanceKey),
                    Key.spell(allowanceKey) + " is an allowance, and its nominal K2101 is missing");
        }
        return Numbers.sum(nominal, stated);
    }
}
