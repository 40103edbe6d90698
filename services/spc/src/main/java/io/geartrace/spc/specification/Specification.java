package io.geartrace.spc.specification;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.distribution.Family;
import org.jspecify.annotations.Nullable;

/**
 * What a stream is and where it must stay. A lower limit of zero on a magnitude is its natural bound, and is dropped.
 *
 * @param label its name in messages, such as "fHb left on H-12"
 * @param unit as people write it; empty if unknown
 */
public record Specification(String label, String unit, Limits limits, Nature nature, Overhang overhang) {
    /** Where each value is a mean over teeth: how far the outermost teeth usually lie from it. */
    public record Overhang(double below, double above) {
        public double toward(double change) {
            return change > 0 ? above : -below;
        }
    }

    public Specification(String label, String unit, Limits limits, Nature nature) {
        this(label, unit, limits, nature, new Overhang(0, 0));
    }

    public Specification {
        Double lower = limits.lower();
        if (nature == Nature.MAGNITUDE && lower != null && lower <= 0) {
            limits = new Limits(null, limits.upper());
        }
    }

    public boolean boundedAtZero() {
        return nature == Nature.MAGNITUDE;
    }

    /** The distribution to assume where none is named. */
    public Family family() {
        return boundedAtZero() ? Family.AUTO : Family.NORMAL;
    }

    /** Whether a move this way is for the better, and so never an alarm. */
    public boolean improves(double change) {
        return change < 0 ? (boundedAtZero() && limits.lower() == null) : (nature == Nature.MARGIN);
    }

    /** The limit that a move this way heads for. */
    public @Nullable Double limitToward(double change) {
        return change > 0 ? limits.upper() : limits.lower();
    }

    public String withUnit(String number) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
