package io.geartrace.web.part;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.part.BandPreview;
import io.geartrace.formats.part.SpecificationText;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A preview for a page, in the specification's own units, or the reason why there is none.
 *
 * @param figures as SVG
 */
public record PreviewView(
        @Nullable Preview preview,
        List<String> figures,
        Display display,
        @Nullable String problem) {
    static PreviewView of(Previews.Tried tried, String source, Display plant) {
        boolean inch = new SpecificationText(source).get("units").equalsIgnoreCase("inch");
        var display = new Display(inch ? UnitSystem.INCH : UnitSystem.METRIC, plant.paper(), plant.zone());
        return new PreviewView(
                tried.preview(),
                figures(tried, display).stream().map(Figure::svg).toList(),
                display,
                null);
    }

    static PreviewView refused(String problem, Display plant) {
        return new PreviewView(null, List.of(), plant, problem);
    }

    private static List<Figure> figures(Previews.Tried tried, Display display) {
        PartSpecification part = tried.part();
        GearGeometry gear = tried.gear();
        List<Figure> figures = new ArrayList<>();
        for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
            for (Flank flank : Flank.values()) {
                KChart chart = (kind == TraceKind.PROFILE
                                ? part.flank(flank).profile()
                                : part.flank(flank).lead())
                        .kchart();
                List<TraceResult> traces = tried.results().stream()
                        .flatMap(result -> result.traces(kind).stream())
                        .filter(trace -> trace.main() && trace.trace().flank() == flank)
                        .toList();
                if (gear != null && (!traces.isEmpty() || (chart != null && chart.outline() instanceof KChart.Lines))) {
                    figures.add(BandPreview.of(
                            kind,
                            (kind == TraceKind.PROFILE ? "Profile, " : "Lead, ") + flank.code() + " flank",
                            traces,
                            chart,
                            gear,
                            display));
                }
            }
        }
        return figures;
    }
}
