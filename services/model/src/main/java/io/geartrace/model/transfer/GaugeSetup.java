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

    /**
     * A channel's characteristic.
     *
     * @param unit that of the limits, of the master, and of records that name none
     * @param master the size at which a comparator was zeroed; it is added to each reading
     */
    public record Channel(
            int channel,
            String part,
            String symbol,
            @Nullable Flank flank,
            @Nullable String unit,
            Limits limits,
            @Nullable Double master) {}
}
