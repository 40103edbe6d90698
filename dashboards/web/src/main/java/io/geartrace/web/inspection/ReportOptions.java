package io.geartrace.web.inspection;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.report.Dossier;
import io.geartrace.charts.report.InspectionReport;
import io.geartrace.charts.trace.Magnification;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a reader wants a report, where that differs from the plant's settings. */
public record ReportOptions(Display display, @Nullable Magnification magnification) {
    static final String UNITS = "units: metric or inch, instead of the plant's";
    static final String PAPER = "paper: a4 or letter, instead of the plant's";
    static final String MAGNIFICATION = "magnification: of deviations, such as 500; else the largest that fits";

    static ReportOptions of(Visit visit) {
        Display plant = visit.display();
        var display = new Display(
                Objects.requireNonNullElse(visit.query().code("units", UnitSystem.class), plant.units()),
                Objects.requireNonNullElse(visit.query().code("paper", Paper.class), plant.paper()),
                plant.zone());
        Integer times = visit.query().integer("magnification");
        if (times != null && (times < 1 || times > Magnification.LARGEST)) {
            throw new HttpStatusException(
                    HttpStatus.BAD_REQUEST, "magnification must lie between 1 and " + Magnification.LARGEST);
        }
        return new ReportOptions(display, times == null ? null : new Magnification(times));
    }

    InspectionReport report(Dossier dossier) {
        return InspectionReport.of(dossier, display, magnification);
    }
}
