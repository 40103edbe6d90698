package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import org.jspecify.annotations.Nullable;

/**
 * A value before it is judged.
 *
 * @param gap what the data lacks, if anything; the value can then fail, but not pass
 */
record Measured(Characteristic characteristic, @Nullable String gap) {
    static Measured of(HobItem item, @Nullable Flank flank, int tooth, Readings.Extreme extreme, @Nullable String gap) {
        return new Measured(item.value(flank, tooth, extreme.value()).withPosition(extreme.from()), gap);
    }

    static Measured absent(HobItem item, @Nullable Flank flank, int tooth, String why) {
        return new Measured(item.value(flank, tooth, null), why);
    }
}
