package io.geartrace.model.inspection;

import io.geartrace.model.geometry.Geometry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One part as one tester or gauge measured it, whatever format it came in.
 *
 * @param id follows from the content, so the same file is the same inspection
 * @param format the code of the format it was read from
 * @param readings the tester's own results: compared with ours where there are traces, else judged themselves
 * @param warnings repairs and assumptions made while reading
 */
public record Inspection(
        String id,
        String format,
        Header header,
        @Nullable Geometry geometry,
        Setup setup,
        List<Trace> traces,
        List<Reading> readings,
        List<String> warnings,
        @Nullable Pairing pairing) {

    /** The part number of inspections that name none. */
    public static final String UNKNOWN_PART = "(no part number)";

    public Inspection {
        traces = List.copyOf(traces);
        readings = List.copyOf(readings);
        warnings = List.copyOf(warnings);
    }

    /** Values alone, as a gauge or a results file gives them: no geometry and no traces. */
    public static Inspection ofReadings(String id, String format, Header header, List<Reading> readings) {
        return new Inspection(id, format, header, null, Setup.DEFAULT, List.of(), readings, List.of(), null);
    }

    public String part() {
        return Objects.requireNonNullElse(header.part(), UNKNOWN_PART);
    }

    public List<Trace> traces(TraceKind kind) {
        return traces.stream().filter(trace -> trace.kind() == kind).toList();
    }

    public Inspection withId(String newId) {
        return new Inspection(newId, format, header, geometry, setup, traces, readings, warnings, pairing);
    }

    public Inspection withHeader(Header newHeader) {
        return new Inspection(id, format, newHeader, geometry, setup, traces, readings, warnings, pairing);
    }

    /** This inspection with further warnings after its own. */
    public Inspection withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Inspection(id, format, header, geometry, setup, traces, readings, all, pairing);
    }

    /** Both halves of a {@link Pairing} as one inspection, under this half's id. The curves' header and set-up hold. */
    public Inspection joinedWith(Inspection other) {
        Inspection curves = traces.isEmpty() ? other : this;
        Inspection results = traces.isEmpty() ? this : other;
        return new Inspection(
                id,
                curves.format,
                curves.header.orElse(results.header),
                curves.geometry,
                curves.setup,
                curves.traces,
                Stream.concat(curves.readings.stream(), results.readings.stream())
                        .toList(),
                Stream.concat(curves.warnings.stream(), results.warnings.stream())
                        .distinct()
                        .toList(),
                null);
    }
}
