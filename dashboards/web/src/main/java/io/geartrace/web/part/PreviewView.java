package io.geartrace.web.part;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Figure;
import io.geartrace.formats.part.SpecificationText;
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
                tried.figures(display).stream().map(Figure::svg).toList(),
                display,
                null);
    }

    static PreviewView refused(String problem, Display plant) {
        return new PreviewView(null, List.of(), plant, problem);
    }
}
