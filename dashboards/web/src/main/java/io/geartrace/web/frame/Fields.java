package io.geartrace.web.frame;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of a query string or a form. A blank field is an absent one, and a bad one is refused by name. */
public final class Fields {
    public static final Fields NONE = new Fields(Map.of(), InputException::new);

    /** Enough for a K-chart with many points. */
    private static final int MOST_FIELDS = 10_000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");

    private final Map<String, List<String>> values;
    private final Function<String, RuntimeException> refusal;

    private Fields(Map<String, List<String>> values, Function<String, RuntimeException> refusal) {
        this.values = values;
        this.refusal = refusal;
    }

    /** A mistake in these is a 400. */
    static Fields ofQuery(@Nullable String encoded) {
        return decode(
                encoded == null ? "" : encoded, message -> new HttpStatusException(HttpStatus.BAD_REQUEST, message));
    }

    /** A mistake in these is a 422. */
    public static Fields ofForm(String encoded) {
        return decode(encoded, InputException::new);
    }

    private static Fields decode(String encoded, Function<String, RuntimeException> refusal) {
        Map<String, List<String>> values;
        try {
            values = new QueryStringDecoder(encoded, StandardCharsets.UTF_8, false, MOST_FIELDS, true).parameters();
        } catch (IllegalArgumentException e) {
            throw refusal.apply("the fields are not URL-encoded");
        }
        if (values.values().stream().flatMap(List::stream).anyMatch(value -> value.indexOf(0) >= 0)) {
            throw refusal.apply("a field holds a NUL character");
        }
        return new Fields(values, refusal);
    }

    /** Every value of a repeated field, exactly as sent, blank ones too. */
    public List<String> all(String name) {
        return List.copyOf(values.getOrDefault(name, List.of()));
    }

    /** Exactly as typed, as a password must be; empty if absent. */
    public String verbatim(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    public @Nullable String text(String name) {
        String value = verbatim(name).strip();
        return value.isEmpty() ? null : value;
    }

    public String required(String name) {
        String value = text(name);
        if (value == null) {
            throw refusal.apply(name + " is missing");
        }
        return value;
    }

    /** With a decimal point or comma. */
    public @Nullable Double number(String name) {
        String value = text(name);
        if (value == null) {
            return null;
        }
        String plain = value.replace('−', '-');
        if (plain.length() > 40 || !NUMBER.matcher(plain).matches()) {
            throw refusal.apply(name + " '" + value + "' is not a number");
        }
        return Double.valueOf(plain.replace(',', '.'));
    }

    public @Nullable Integer integer(String name) {
        String value = text(name);
        try {
            return value == null ? null : Integer.valueOf(value);
        } catch (NumberFormatException e) {
            throw refusal.apply(name + " '" + value + "' is not a whole number");
        }
    }

    /** A ticked box, or {@code true}. */
    public boolean flag(String name) {
        String value = text(name);
        return value != null && !Set.of("false", "0", "no", "off").contains(value.toLowerCase(Locale.ROOT));
    }

    public <E extends Enum<E> & Coded> @Nullable E code(String name, Class<E> type) {
        String value = text(name);
        try {
            return value == null ? null : Coded.parse(type, value, name);
        } catch (InputException e) {
            throw refusal.apply(e.getMessage());
        }
    }

    Map<String, List<String>> asMap() {
        return values;
    }
}
