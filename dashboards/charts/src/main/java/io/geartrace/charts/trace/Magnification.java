package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.model.Units;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How much deviations are enlarged across a trace's lane, in the steps that testers use. */
public record Magnification(int times) {
    public static final int LARGEST = 10_000;
    public static final List<Magnification> STEPS = Stream.of(
                    2000, 1000, 750, 500, 400, 300, 250, 200, 150, 100, 50, 20, 10, 5, 2, 1)
            .map(Magnification::new)
            .toList();

    /** The largest step at which a spread in µm fits a width in figure units. */
    static Magnification fitting(double spread, double width) {
        return STEPS.stream()
                .filter(step -> spread * step.unitsPerMicrometre() <= width)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
    }

    double unitsPerMicrometre() {
        return times / 1000.0 / Figure.MM_PER_UNIT;
    }

    /** The distance of grid lines in µm: a round number in the reader's unit, and some 3 mm or more on paper. */
    double gridStep(Display display) {
        double toShown = display.convert(1, Units.MICROMETRE);
        return roundStep(12 / unitsPerMicrometre() * toShown) / toShown;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below a value. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(step -> step * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }
}
