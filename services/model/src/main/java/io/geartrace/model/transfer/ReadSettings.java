package io.geartrace.model.transfer;

import io.geartrace.model.Coded;
import io.geartrace.model.inspection.Header;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a station knows and the bytes do not say. It travels with the bytes, so the evaluator reads them as the agent did.
 *
 * @param zone the time zone of clock times that name none
 * @param encoding the code page of text that is neither marked nor UTF-8
 * @param dateOrder the order of a date such as 01/02/2024
 * @param mapping the YAML text of a column mapping for a tester's own CSV or text export
 * @param gauge the protocol and channels, where the bytes are a gauge's record
 * @param defaults fills what the file's header leaves out
 */
public record ReadSettings(
        @Nullable String zone,
        @Nullable String encoding,
        @Nullable DateOrder dateOrder,
        @Nullable String mapping,
        @Nullable GaugeSetup gauge,
        Header defaults) {
    public static final ReadSettings NONE = new ReadSettings(null, null, null, null, null, Header.EMPTY);

    public enum DateOrder implements Coded {
        DAY_FIRST,
        MONTH_FIRST
    }

    public static ReadSettings inZone(ZoneId zone) {
        return new ReadSettings(zone.getId(), null, null, null, null, Header.EMPTY);
    }
}
