package io.geartrace.model.evaluation;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One judged value. Start from {@link #of} and refine it.
 *
 * @param at the place on the flank, for values of extra (twist or topography) traces alone
 * @param value not rounded; absent where it could not be found, and {@code note} then says why
 * @param achievedClass the finest class that the value meets
 * @param limitSource where the limits come from, in words
 * @param position where on the trace the value arises, such as the place of a K-chart's least margin
 * @param testerValue what the tester printed for the same quantity
 */
public record Characteristic(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable Double at,
        @Nullable Double value,
        String unit,
        @Nullable Double lower,
        @Nullable Double upper,
        @JsonProperty("class") @Nullable String achievedClass,
        Verdict verdict,
        Nature nature,
        @Nullable String limitSource,
        @Nullable Provenance provenance,
        @Nullable Double position,
        @Nullable Double testerValue,
        @Nullable String note) {

    public Characteristic {
        if (value != null && !Double.isFinite(value)) {
            throw new IllegalArgumentException(symbol + " is " + value + "; a value that cannot be found is absent");
        }
    }

    /** A value that is not judged yet. */
    public static Characteristic of(
            String symbol,
            Nature nature,
            @Nullable Flank flank,
            @Nullable Integer tooth,
            @Nullable Double value,
            String unit) {
        return new Characteristic(
                symbol,
                flank,
                tooth,
                null,
                value,
                unit,
                null,
                null,
                null,
                Verdict.NOT_JUDGED,
                nature,
                null,
                null,
                null,
                null,
                null);
    }

    public Limits limits() {
        return new Limits(lower, upper);
    }

    /** For messages: "fHa left, tooth 44". */
    public String label() {
        return symbol
                + (flank != null ? " " + flank.code() : "")
                + (tooth != null ? ", " + counted() + " " + tooth : "");
    }

    /** What {@code tooth} counts: on a hob it is a start, a hub or a gash. */
    public String counted() {
        return switch (symbol) {
            case "fe", "Fe", "fHF", "FHF", "FHF3", "FfS", "frk", "fs" -> "start";
            case "frp", "fpa" -> "hub";
            case "fHN", "FfN" -> "gash";
            default -> "tooth";
        };
    }

    public Characteristic withLimits(Limits limits, String source, Provenance trust) {
        return judged(limits.lower(), limits.upper(), achievedClass, verdict, source, trust);
    }

    public Characteristic withVerdict(Verdict newVerdict) {
        return judged(lower, upper, achievedClass, newVerdict, limitSource, provenance);
    }

    public Characteristic withClass(@Nullable String newClass) {
        return judged(lower, upper, newClass, verdict, limitSource, provenance);
    }

    public Characteristic withAt(@Nullable Double newAt) {
        return annotated(newAt, position, testerValue, note);
    }

    public Characteristic withPosition(@Nullable Double newPosition) {
        return annotated(at, newPosition, testerValue, note);
    }

    public Characteristic withTesterValue(@Nullable Double printed) {
        return annotated(at, position, printed, note);
    }

    public Characteristic withNote(@Nullable String newNote) {
        return annotated(at, position, testerValue, newNote);
    }

    private Characteristic judged(
            @Nullable Double lower,
            @Nullable Double upper,
            @Nullable String achievedClass,
            Verdict verdict,
            @Nullable String limitSource,
            @Nullable Provenance provenance) {
        return new Characteristic(
                symbol,
                flank,
                tooth,
                at,
                value,
                unit,
                lower,
                upper,
                achievedClass,
                verdict,
                nature,
                limitSource,
                provenance,
                position,
                testerValue,
                note);
    }

    private Characteristic annotated(
            @Nullable Double at, @Nullable Double position, @Nullable Double testerValue, @Nullable String note) {
        return new Characteristic(
                symbol,
                flank,
                tooth,
                at,
                value,
                unit,
                lower,
                upper,
                achievedClass,
                verdict,
                nature,
                limitSource,
                provenance,
                position,
                testerValue,
                note);
    }
}
