package io.geartrace.web.admin;

import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Preferences;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.ZoneId;
import java.util.List;

/** The admin's form for units, paper and time zone. */
@Controller("/admin/settings")
@Pages
@Allow(Role.ADMIN)
final class SettingsPages {
    /** Area/City names, without the old aliases. */
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.matches("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();

    private final Preferences preferences;

    SettingsPages(Preferences preferences) {
        this.preferences = preferences;
    }

    @Get
    HttpResponse<String> form(Visit visit) {
        return visit.page("admin/settings.jte", ZONES);
    }

    @Post
    HttpResponse<String> save(Visit visit) {
        Fields form = visit.form();
        var change = new SettingsChange(
                form.code("units", UnitSystem.class), form.code("paper", Paper.class), form.text("zone"));
        preferences.set(change.applyTo(preferences.get()), visit.user());
        return visit.redirect("/admin/settings", "Saved the settings.");
    }
}
