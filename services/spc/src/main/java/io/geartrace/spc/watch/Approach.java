package io.geartrace.spc.watch;

import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a value has gone on the way from an origin to a limit.
 *
 * @param share 0 at the origin, 1 on the limit
 */
public record Approach(double value, double origin, double limit, double share) {

    /**
     * The origin is the middle of a two-sided tolerance, zero for a magnitude, and else where the stream has usually
     * been. Empty without a limit or an origin.
     */
    static Optional<Approach> of(Subgroup point, Specification specification, @Nullable Double usual) {
        Double lower = specification.limits().lower();
        Double upper = specification.limits().upper();
        if (lower != null && upper != null) {
            double middle = (lower + upper) / 2;
            return point.max() - middle >= middle - point.min()
                    ? toward(point.max(), middle, upper, 1)
                    : toward(point.min(), middle, lower, -1);
        }
        if (upper != null) {
            return toward(point.max(), specification.boundedAtZero() ? Double.valueOf(0) : usual, upper, 1);
        }
        return lower == null ? Optional.empty() : toward(point.min(), usual, lower, -1);
    }

    private static Optional<Approach> toward(double value, @Nullable Double origin, double limit, int direction) {
        return origin == null || (limit - origin) * direction <= 0
                ? Optional.empty()
                : Optional.of(new Approach(value, origin, limit, (value - origin) / (limit - origin)));
    }
}
