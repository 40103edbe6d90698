package io.geartrace.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** An enum that is spelled in lower case with hyphens in files, JSON, SQL and on the command line. */
public interface Coded {
    String name();

    @JsonValue
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a constant by its code, whatever the case and the word separator. */
    static <E extends Enum<E> & Coded> Optional<E> find(Class<E> type, String text) {
        String wanted = text.strip().replace('_', '-').replace(' ', '-');
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.code().equalsIgnoreCase(wanted))
                .findFirst();
    }

    /** As {@link #find}, but an unknown code is the user's mistake; {@code what} names the setting in the message. */
    static <E extends Enum<E> & Coded> E parse(Class<E> type, String text, String what) {
        return find(type, text)
                .orElseThrow(() -> new InputException(what + " '" + text + "' is not one of "
                        + Arrays.stream(type.getEnumConstants())
                                .map(constant -> constant.code())
                                .collect(Collectors.joining(", "))));
    }
}
