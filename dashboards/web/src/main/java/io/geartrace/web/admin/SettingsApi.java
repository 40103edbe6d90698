package io.geartrace.web.admin;

import io.geartrace.charts.display.Display;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Preferences;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;

/** The units, paper and time zone of pages and reports. */
@Controller("/api/v1/settings")
final class SettingsApi {
    private final Preferences preferences;

    SettingsApi(Preferences preferences) {
        this.preferences = preferences;
    }

    @Allow(Role.VIEWER)
    @Get
    @Operation(
            value = "Get the units, paper and time zone",
            details = "They apply to pages and reports. JSON always has mm, µm and UTC.")
    Display get() {
        return preferences.get();
    }

    @Allow(Role.ADMIN)
    @Patch
    @Operation(value = "Change the units, paper or time zone", details = "Absent fields stay as they are.")
    Display change(Visit visit, @Body SettingsChange change) {
        preferences.set(change.applyTo(preferences.get()), visit.user());
        return preferences.get();
    }
}
