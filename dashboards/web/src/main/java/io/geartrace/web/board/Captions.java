package io.geartrace.web.board;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.web.frame.Format;
import java.util.Objects;
import java.util.stream.Collectors;

/** The words on a tile. */
public final class Captions {
    private static final int FAILURES_NAMED = 2;

    private Captions() {}

    /** "fHα left". */
    public static String name(ProcessSummary.StreamSummary stream) {
        return Wording.greek(stream.label());
    }

    /** "fHβ right, Fβ right +2". */
    public static String failing(InspectionSummary inspection) {
        int more = inspection.failing().size() - FAILURES_NAMED;
        return inspection.failing().stream()
                        .limit(FAILURES_NAMED)
                        .map(Wording::greek)
                        .collect(Collectors.joining(", "))
                + (more > 0 ? " +" + more : "");
    }

    /** With its unit, and never rounded onto a limit that it has passed. */
    public static String value(ProcessSummary.StreamSummary stream, Display display) {
        Characteristic judged = Characteristic.of(
                        stream.symbol(), Nature.DERIVED, stream.flank(), null, stream.value(), stream.unit())
                .withLimits(stream.limits(), "", Provenance.STATED);
        return display.value(judged) + " " + display.unit(stream.unit());
    }

    /** Says so where the value is a mean, since one tooth can fail while the mean is inside. */
    public static String limit(ProcessSummary.StreamSummary stream, Display display) {
        boolean mean = stream.flank() != null
                && Symbols.find(stream.symbol())
                        .filter(quantity -> quantity.nature() == Nature.SIGNED)
                        .isPresent();
        return (mean ? "mean of teeth · " : "") + "limit " + display.limits(stream.limits(), stream.unit());
    }

    /** "fHα left: limit in about 12 parts (8–19)". */
    public static String forecast(ProcessSummary.StreamSummary stream) {
        Forecast forecast = Objects.requireNonNull(stream.forecast());
        return (forecast.slope() > 0 ? "↗ " : "↘ ") + name(stream) + ": limit in about "
                + Format.count(forecast.parts(), "part")
                + (forecast.latest() > forecast.earliest()
                        ? " (" + forecast.earliest() + "–" + forecast.latest() + ")"
                        : "");
    }
}
