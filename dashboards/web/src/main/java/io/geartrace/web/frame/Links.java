package io.geartrace.web.frame;

import io.geartrace.model.Coded;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds addresses in which users' text stays text. */
public final class Links {
    private Links() {}

    /** Encodes one path segment or query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    /** A path with query parameters, given as name, value, name, value. Absent values are left out. */
    public static String to(String path, @Nullable Object... namesAndValues) {
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                query.add(encode(String.valueOf(namesAndValues[i])) + "="
                        + encode(value instanceof Coded coded ? coded.code() : value.toString()));
            }
        }
        return path + query;
    }
}
