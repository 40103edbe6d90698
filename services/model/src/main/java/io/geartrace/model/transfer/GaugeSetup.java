package io.geartrace.model.transfer;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A gauge's protocol, and what each of its channels measures. */
public record GaugeSetup(String protocol, List<Channel> channels) {
    public GaugeSetup {
        channels = List.copyOf(channels);
    }

    /** A channel's characteristic. The unit is needed for protocols that send none, and is that of the limits. */
    public record Channel(
            int channel,
            String part,
            String symbol,
            @Nullable Flank flank,
            @Nullable String unit,
            Limits limits) {}
}
