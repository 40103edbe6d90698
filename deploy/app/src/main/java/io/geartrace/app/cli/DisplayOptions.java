package io.geartrace.app.cli;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import java.time.ZoneId;
import picocli.CommandLine.Option;

/** The options {@code --units} and {@code --paper}, for commands that write reports. */
public final class DisplayOptions {
    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "metric (default) or inch, for reports and tables. JSON is always mm and µm.")
    private UnitSystem units = UnitSystem.METRIC;

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (default) or letter.")
    private Paper paper = Paper.A4;

    public Display display(ZoneId zone) {
        return new Display(units, paper, zone);
    }
}
