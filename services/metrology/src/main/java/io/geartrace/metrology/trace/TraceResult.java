package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One profile or lead trace, evaluated. The design curve, mean line and band lie at the height of {@code curve}.
 *
 * @param main whether it is the tooth's judged trace, not an extra one for twist or topography
 * @param curve the trace after the filter
 * @param range the evaluation range, if one could be found
 * @param slope the material's slope against the design in µm per mm of position; NaN if it was not evaluated
 * @param slopeFactor the signed length that turns {@code slope} into fHa or fHb; NaN with it
 * @param fault why it could not be evaluated
 */
public record TraceResult(
        Trace trace,
        boolean main,
        Curve curve,
        @Nullable Range range,
        List<Range> reliefs,
        @Nullable Curve design,
        @Nullable Curve meanLine,
        @Nullable Band band,
        double slope,
        double slopeFactor,
        List<Characteristic> characteristics,
        @Nullable String fault) {

    public TraceResult {
        reliefs = List.copyOf(reliefs);
        characteristics = List.copyOf(characteristics);
    }

    public TraceResult withCharacteristics(List<Characteristic> judged) {
        return new TraceResult(
                trace, main, curve, range, reliefs, design, meanLine, band, slope, slopeFactor, judged, fault);
    }
}
