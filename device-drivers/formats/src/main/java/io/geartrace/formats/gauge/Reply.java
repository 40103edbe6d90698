package io.geartrace.formats.gauge;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a record says about one channel. */
public sealed interface Reply {
    int channel();

    /** The unit is as the gauge spelled it, and absent where the record has none. */
    record Value(int channel, BigDecimal number, @Nullable String unit) implements Reply {}

    record Failure(int channel, String cause) implements Reply {}
}
