package io.geartrace.formats.aqdef;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Header;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a value, K0009, as it carries what AQDEF keeps only as numbers of a catalogue:
 * {@code tool=H-7; operator=OP01; tester=P40; simulated}.
 */
final class Remark {
    private static final String SIMULATED = "simulated";

    private Remark() {}

    static String of(Evaluation evaluation) {
        return Stream.of(
                        entry("tool", evaluation.tool()),
                        entry("operator", evaluation.operator()),
                        entry("tester", evaluation.tester()),
                        evaluation.simulated() ? SIMULATED : "")
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining("; "));
    }

    static Header read(String text) {
        List<String> entries = List.of(text.split("; ", 8));
        return new Header(
                null,
                null,
                null,
                null,
                value(entries, "tool"),
                null,
                value(entries, "operator"),
                value(entries, "tester"),
                entries.contains(SIMULATED));
    }

    private static String entry(String key, @Nullable String value) {
        return value == null ? "" : key + "=" + value.replace("; ", ", ");
    }

    private static @Nullable String value(List<String> entries, String key) {
        return entries.stream()
                .filter(entry -> entry.startsWith(key + "="))
                .map(entry -> entry.substring(key.length() + 1))
                .findFirst()
                .orElse(null);
    }
}
