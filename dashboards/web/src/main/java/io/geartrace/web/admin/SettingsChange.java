package io.geartrace.web.admin;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.model.InputException;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** New settings; an absent one stays as it is. */
record SettingsChange(
        @Nullable UnitSystem units,
        @Nullable Paper paper,
        @Nullable String zone) {
    Display applyTo(Display now) {
        try {
            return new Display(
                    units != null ? units : now.units(),
                    paper != null ? paper : now.paper(),
                    zone != null ? ZoneId.of(zone) : now.zone());
        } catch (DateTimeException e) {
            throw new InputException("the time zone '" + zone + "' is unknown; use a name such as Europe/Berlin", e);
        }
    }
}
