package io.geartrace.web.quarantine;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.ReadSettings;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer adds for a retry, where the file and its station left it out. An absent field stays as it was.
 *
 * @param part the part number of a file that names none
 * @param mapping a column mapping as YAML
 */
record Amendment(
        @Nullable String part,
        @Nullable String zone,
        @Nullable String encoding,
        ReadSettings.@Nullable DateOrder dateOrder,
        @Nullable String mapping) {
    static final Amendment NONE = new Amendment(null, null, null, null, null);

    ReadSettings applyTo(ReadSettings held) {
        return new ReadSettings(
                zone != null ? zone : held.zone(),
                encoding != null ? encoding : held.encoding(),
                dateOrder != null ? dateOrder : held.dateOrder(),
                mapping != null ? mapping : held.mapping(),
                held.gauge(),
                new Header(part, null, null, null, null, null, null, null, false).orElse(held.defaults()));
    }
}
