package io.geartrace.formats.aqdef;

import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes evaluations as Q-DAS AQDEF. Each part number, revision and machine is a part of the file, and each evaluation
 * one value of all its characteristics. The text is ASCII, or UTF-8 with a byte-order mark where a name needs it.
 */
public final class DfqWriter {
    /** How values are written. */
    public enum Notation {
        /** One line for each measured part. */
        SEPARATORS,
        /** One line for each field of each value. */
        K_FIELDS
    }

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd.MM.uuuu/HH:mm:ss", Locale.ROOT);

    /** K0001 has room for this many characters. */
    private static final int LONGEST_NUMBER = 22;

    private final List<Plan> plans;
    private final Notation notation;
    private final ZoneId zone;

    /** AQDEF times name no zone; they are written as clocks in {@code zone} show them. */
    public DfqWriter(List<Evaluation> evaluations, Notation notation, ZoneId zone) {
        this.plans = Plan.of(evaluations);
        this.notation = notation;
        this.zone = zone;
    }

    /** A .dfq file in K-fields, with the system's clock times. */
    public static byte[] write(List<Evaluation> evaluations) {
        return new DfqWriter(evaluations, Notation.K_FIELDS, ZoneId.systemDefault()).dfq();
    }

    /** Description and values in one file. */
    public byte[] dfq() {
        return bytes(description().append(values()));
    }

    /** The description alone. */
    public byte[] dfd() {
        return bytes(description());
    }

    /** The values alone. */
    public byte[] dfx() {
        return bytes(values());
    }

    private StringBuilder description() {
        var out = new StringBuilder(
                "K0100 " + plans.stream().mapToInt(plan -> plan.items().size()).sum() + "\r\n");
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            Evaluation first = plan.evaluations().get(0);
            field(out, Key.PART_NUMBER, i + 1, first.part());
            field(out, Key.PART_NAME, i + 1, first.part());
            field(out, Key.REVISION, i + 1, first.revision());
            field(out, Key.MACHINE_NAME, i + 1, first.machine());
            plan.items().forEach(item -> describe(out, item));
        }
        return out;
    }

    private static void describe(StringBuilder out, Plan.Item item) {
        int index = item.index();
        Double lower = item.limits().lower();
        Double upper = item.limits().upper();
        boolean natural = lower == null && item.boundedAtZero();
        field(out, Key.NUMBER, index, index);
        field(out, Key.NAME, index, item.name());
        field(out, Key.TYPE, index, 0);
        field(out, Key.QUANTITY, index, item.label().quantityCode());
        field(out, Key.DECIMALS, index, item.unit().equals(Units.MICROMETRE) ? 1 : 4);
        field(out, Key.LOWER_LIMIT, index, natural ? "0" : number(lower));
        field(out, Key.UPPER_LIMIT, index, number(upper));
        field(out, Key.LOWER_KIND, index, natural ? Key.NATURAL : lower == null ? Key.NO_LIMIT : Key.LIMIT);
        field(out, Key.UPPER_KIND, index, upper == null ? Key.NO_LIMIT : Key.LIMIT);
        field(out, Key.UNIT, index, item.unit());
    }

    /** A value line runs across all parts of the file, so a part with fewer evaluations gets fillers. */
    private StringBuilder values() {
        var out = new StringBuilder();
        int rows =
                plans.stream().mapToInt(plan -> plan.evaluations().size()).max().orElse(0);
        for (int row = 0; row < rows; row++) {
            var line = new StringJoiner(String.valueOf(Key.NEXT_CHARACTERISTIC), "", "\r\n").setEmptyValue("");
            var fields = new StringBuilder();
            for (Plan plan : plans) {
                for (Plan.Item item : plan.items()) {
                    if (row < plan.evaluations().size()) {
                        value(
                                line,
                                fields,
                                item.index(),
                                plan.evaluations().get(row),
                                item.values().get(row));
                    } else if (notation == Notation.SEPARATORS) {
                        line.add("0" + Key.NEXT_FIELD + Key.FILLER);
                    }
                }
            }
            out.append(line).append(fields);
        }
        return out;
    }

    private void value(
            StringJoiner line,
            StringBuilder fields,
            int index,
            Evaluation evaluation,
            @Nullable Characteristic result) {
        Double measured = result == null ? null : result.value();
        String value = measured == null ? "0" : number(measured);
        int attribute = result == null ? Key.FILLER : measured == null ? Key.PLACEHOLDER : 0;
        Instant at = evaluation.measuredAt();
        String time = at == null ? "" : TIME.format(at.atZone(zone));
        String batch = evaluation.lot() == null ? "" : "#" + oneLine(evaluation.lot());
        if (notation == Notation.SEPARATORS) {
            line.add(String.join(String.valueOf(Key.NEXT_FIELD), value, String.valueOf(attribute), time, "", batch));
        } else {
            field(fields, Key.VALUE, index, value);
            field(fields, Key.ATTRIBUTE, index, attribute);
            field(fields, Key.TIME, index, time);
            field(fields, Key.BATCH, index, batch);
        }
        field(fields, Key.TEXT, index, Remark.of(evaluation));
        field(fields, Key.SERIAL, index, evaluation.serial());
    }

    private static void field(StringBuilder out, int key, int index, @Nullable Object value) {
        String text = value == null ? "" : oneLine(value.toString());
        if (!text.isEmpty()) {
            out.append(Key.spell(key))
                    .append('/')
                    .append(index)
                    .append(' ')
                    .append(text)
                    .append("\r\n");
        }
    }

    /** Users' text stays text: no line end or separator of theirs can start a field. */
    private static String oneLine(String text) {
        var line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, ' ');
            }
        }
        return line.toString();
    }

    private static String number(@Nullable Double value) {
        String plain = value == null ? "" : Numbers.plain(value);
        return plain.length() <= LONGEST_NUMBER ? plain : String.format(Locale.ROOT, "%.14E", value);
    }

    private static byte[] bytes(StringBuilder out) {
        String text = out.toString();
        return (Text.isAscii(text) ? text : '\uFEFF' + text).getBytes(StandardCharsets.UTF_8);
    }
}
