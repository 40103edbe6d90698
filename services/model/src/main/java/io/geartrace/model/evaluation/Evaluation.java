package io.geartrace.model.evaluation;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.Software;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judged result of one inspection: the JSON of {@code evaluate}, the API and Kafka.
 *
 * @param id the inspection's id
 * @param achievedClass the worst class of the items inspected, under {@code standard}
 * @param revision the part revision that it was judged by
 * @param findings likely causes, the weightiest first
 */
public record Evaluation(
        String id,
        Kind kind,
        String part,
        @Nullable String serial,
        @Nullable Instant measuredAt,
        @Nullable String machine,
        @Nullable String tool,
        @Nullable String lot,
        @Nullable String operator,
        @Nullable String tester,
        boolean simulated,
        String format,
        Verdict verdict,
        @Nullable String standard,
        @JsonProperty("class") @Nullable String achievedClass,
        @Nullable String revision,
        String software,
        List<Setting> settings,
        List<Characteristic> characteristics,
        List<Finding> findings,
        List<String> warnings) {

    public enum Kind implements Coded {
        GEAR,
        HOB,
        /** Values alone, from a gauge or a results file that gives no geometry. */
        READINGS
    }

    public Evaluation {
        settings = List.copyOf(settings);
        characteristics = List.copyOf(characteristics);
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
    }

    /** The result for an inspection. The reader's warnings come before the evaluation's own. */
    public static Evaluation of(
            Inspection inspection,
            Verdict verdict,
            @Nullable String standard,
            @Nullable String achievedClass,
            @Nullable String revision,
            List<Setting> settings,
            List<Characteristic> characteristics,
            List<Finding> findings,
            List<String> warnings) {
        Header header = inspection.header();
        Kind kind = inspection.geometry() == null
                ? Kind.READINGS
                : inspection.geometry() instanceof HobGeometry ? Kind.HOB : Kind.GEAR;
        return new Evaluation(
                inspection.id(),
                kind,
                inspection.part(),
                header.serial(),
                header.measuredAt(),
                header.machine(),
                header.tool(),
                header.lot(),
                header.operator(),
                header.tester(),
                header.simulated(),
                inspection.format(),
                verdict,
                standard,
                achievedClass,
                revision,
                Software.VERSION,
                settings,
                characteristics,
                findings,
                Stream.concat(inspection.warnings().stream(), warnings.stream())
                        .distinct()
                        .toList());
    }

    /** The value of a main trace, a flank or the gear; values of extra traces are passed over. */
    public Optional<Characteristic> find(String symbol, @Nullable Flank flank, @Nullable Integer tooth) {
        return characteristics.stream()
                .filter(c -> c.symbol().equals(symbol)
                        && c.flank() == flank
                        && Objects.equals(c.tooth(), tooth)
                        && c.at() == null)
                .findFirst();
    }
}
