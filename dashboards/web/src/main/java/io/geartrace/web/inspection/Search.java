package io.geartrace.web.inspection;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filters that the list page, the API and the exports share. */
public final class Search {
    static final String FILTERS = """
            part: the exact part number
            serial: the exact serial number
            lot: the exact lot
            machine: the machine that made the part
            tool: the tool that cut it
            verdict: conforming, nonconforming, undecided, incomplete or not-judged
            kind: gear, hob or readings
            from: the first day in the plant's time zone, or a time such as 2026-03-02T07:00:00Z
            to: the last day, or the first time that is left out""";

    private static final List<String> NAMES =
            List.of("part", "serial", "lot", "machine", "tool", "verdict", "kind", "from", "to");

    private Search() {}

    static InspectionQuery of(Visit visit) {
        Fields query = visit.query();
        return new InspectionQuery(
                query.text("part"),
                query.text("serial"),
                query.text("lot"),
                query.text("machine"),
                query.text("tool"),
                query.code("verdict", Verdict.class),
                query.code("kind", Evaluation.Kind.class),
                time(visit, "from", 0),
                time(visit, "to", 1));
    }

    /** The address that exports all that this visit's search finds. */
    public static String exportLink(Visit visit, Export format) {
        List<@Nullable Object> pairs = new ArrayList<>(List.of("format", format));
        NAMES.forEach(name -> Collections.addAll(pairs, name, visit.query().text(name)));
        return Links.to("/api/v1/inspections/export", pairs.toArray());
    }

    /** A day stands for its start, moved on by {@code days}. */
    private static @Nullable Instant time(Visit visit, String name, int days) {
        String text = visit.query().text(name);
        if (text == null) {
            return null;
        }
        try {
            if (text.length() > 4 && text.charAt(4) == '-') {
                // An unencoded + of an offset arrives as a space.
                return text.contains("T")
                        ? OffsetDateTime.parse(text.replace(' ', '+')).toInstant()
                        : LocalDate.parse(text)
                                .plusDays(days)
                                .atStartOfDay(visit.display().zone())
                                .toInstant();
            }
            throw notATime(name, text);
        } catch (DateTimeParseException e) {
            throw notATime(name, text);
        }
    }

    private static HttpStatusException notATime(String name, String text) {
        return new HttpStatusException(
                HttpStatus.BAD_REQUEST,
                name + " '" + text + "' is neither a day such as 2026-03-02 nor a time such as 2026-03-02T07:00:00Z");
    }
}
