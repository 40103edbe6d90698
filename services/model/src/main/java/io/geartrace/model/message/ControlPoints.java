package io.geartrace.model.message;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The control statistics of one inspection, for InfluxDB. Sent again, they overwrite the earlier ones.
 *
 * @param time as {@link Evaluated#time}
 */
public record ControlPoints(
        int version,
        String inspection,
        String part,
        @Nullable String machine,
        Instant time,
        List<Point> points) {
    public static final int VERSION = 1;

    public static ControlPoints of(Evaluated evaluated, List<Point> points) {
        Evaluation evaluation = evaluated.evaluation();
        return new ControlPoints(
                VERSION, evaluation.id(), evaluation.part(), evaluation.machine(), evaluated.time(), points);
    }

    public ControlPoints {
        points = List.copyOf(points);
    }

    /**
     * One stream's point.
     *
     * @param statistics those that are known by now, by field name: value, center, lcl, ucl, ewma and so on
     * @param signals the codes of the rules that fire here
     */
    public record Point(
            String symbol, @Nullable Flank flank, int phase, Map<String, Double> statistics, List<String> signals) {}
}
