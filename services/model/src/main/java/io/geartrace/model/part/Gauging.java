package io.geartrace.model.part;

import org.jspecify.annotations.Nullable;

/** With what the tooth size is measured: the ball of MdK, the pin of MdR, and the k of Wk. */
public record Gauging(
        @Nullable Double ballDiameter,
        @Nullable Double pinDiameter,
        @Nullable Integer spanTeeth) {
    public static final Gauging NONE = new Gauging(null, null, null);

    /** This gauging with its gaps filled from another. */
    public Gauging orElse(Gauging other) {
        return new Gauging(
                ballDiameter != null ? ballDiameter : other.ballDiameter,
                pinDiameter != null ? pinDiameter : other.pinDiameter,
                spanTeeth != null ? spanTeeth : other.spanTeeth);
    }
}
