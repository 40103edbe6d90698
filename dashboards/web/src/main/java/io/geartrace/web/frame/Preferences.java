package io.geartrace.web.frame;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.model.Coded;
import io.geartrace.storage.Database;
import io.geartrace.storage.setting.Settings;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Map;

/** The plant's units, paper and time zone. They are read for each request, so every web process follows a change. */
@Singleton
public final class Preferences {
    private static final String UNITS = "units";
    private static final String PAPER = "paper";
    private static final String ZONE = "time-zone";

    private final Settings settings;

    public Preferences(Database database) {
        settings = new Settings(database);
    }

    /** Metric, A4 and the server's zone until an admin says otherwise. */
    public Display get() {
        Map<String, String> stored = settings.all();
        return new Display(
                Coded.parse(UnitSystem.class, stored.getOrDefault(UNITS, UnitSystem.METRIC.code()), UNITS),
                Coded.parse(Paper.class, stored.getOrDefault(PAPER, Paper.A4.code()), PAPER),
                ZoneId.of(stored.getOrDefault(ZONE, ZoneId.systemDefault().getId())));
    }

    public void set(Display display, String by) {
        settings.set(
                Map.of(
                        UNITS,
                        display.units().code(),
                        PAPER,
                        display.paper().code(),
                        ZONE,
                        display.zone().getId()),
                by);
    }
}
