package io.geartrace.storage.series;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Users' text as an InfluxDB tag. The line protocol cannot carry a line break or a backslash safely in a tag, so those
 * are percent-encoded; all other text stays as it is, and different texts give different tags.
 */
final class Tags {
    private static final Pattern UNSAFE = Pattern.compile("[\\\\\\x00-\\x1F]|%(?=[0-9A-F]{2})");

    private Tags() {}

    static String of(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }
}
