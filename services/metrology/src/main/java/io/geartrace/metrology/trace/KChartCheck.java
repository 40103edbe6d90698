package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Coverage;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.judge.Grading;
import io.geartrace.metrology.kchart.AgmaBand;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.metrology.kchart.Hollow;
import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Decimals;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.part.Axis;
import io.geartrace.model.part.KChart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A K-chart in the positions of one flank's traces. */
final class KChartCheck {
    private final KChart chart;
    private final Curve upper;
    private final Curve lower;
    private final Range extent;
    private final double pin;
    private final boolean fromDesign;
    private final String source;
    private final Provenance provenance;

    /** The band that was placed, if the trace covers it, and its characteristics. */
    record Outcome(@Nullable Band band, List<Characteristic> characteristics) {}

    private KChartCheck(
            KChart chart, Curve upper, Curve lower, GearGeometry gear, String source, Provenance provenance) {
        this.chart = chart;
        this.upper = upper;
        this.lower = lower;
        this.pin = chart.pin() != null ? chart.axis().position(chart.pin(), gear) : Double.NaN;
        this.extent = new Range(
                Math.min(upper.x()[0], lower.x()[0]),
                Math.max(upper.x()[upper.size() - 1], lower.x()[lower.size() - 1]));
        this.fromDesign = !(chart.outline() instanceof KChart.Lines lines) || lines.fromDesign();
        this.source = source;
        this.provenance = provenance;
    }

    /** The part's K-chart, else the one that a required class of AGMA 2000 implies. */
    static @Nullable KChartCheck of(
            @Nullable KChart stated,
            TraceSymbols symbols,
            Range range,
            GearGeometry gear,
            Grading grading,
            Standard agma) {
        KChart chart = stated;
        if (chart == null) {
            String grade =
                    grading.standard().code().equals(agma.code()) ? grading.requiredGrade(symbols.total()) : null;
            if (grade == null || grading.tolerance(symbols.total(), grade) == null) {
                return null;
            }
            chart = new KChart(new KChart.AgmaClass(grade), Axis.ROLL_LENGTH, KChart.Alignment.HIGH_POINT, null, null);
        }
        if (chart.outline() instanceof KChart.Lines lines) {
            return new KChartCheck(
                    chart,
                    Curve.of(lines.upper(), chart.axis(), gear),
                    Curve.of(lines.lower(), chart.axis(), gear),
                    gear,
                    "K-chart of the part",
                    Provenance.STATED);
        }
        if (chart.outline() instanceof KChart.AgmaTolerance band) {
            return new KChartCheck(
                    chart,
                    AgmaBand.upper(range),
                    AgmaBand.lower(range, band.tolerance()),
                    gear,
                    "K-chart of the part",
                    Provenance.STATED);
        }
        String grade = agma.grade(((KChart.AgmaClass) chart.outline()).grade());
        Tolerance tolerance = agma.limits(gear, grade).get(symbols.total());
        if (tolerance == null) {
            throw new InputException("its K-chart has no width: "
                    + agma.outsideRange(Sizes.of(gear)).orElse(agma.title() + " has no such limit"));
        }
        return new KChartCheck(
                chart,
                AgmaBand.upper(range),
                AgmaBand.lower(range, tolerance.amount()),
                gear,
                agma.title() + " class " + grade,
                tolerance.provenance());
    }

    String describe() {
        String shape = chart.outline() instanceof KChart.Lines
                ? "the part's lines"
                : "AGMA band of " + Decimals.upTo(-lower.y()[0], 1) + " µm";
        return shape + ", " + chart.alignment().code()
                + (chart.alignment() == KChart.Alignment.PINNED ? " at " + Decimals.upTo(pin, 3) + " mm" : "");
    }

    /** {@code deviation} is the trace less the design. Under AGMA 2000, the margin's class is that of the narrowest band. */
    Outcome check(Curve trace, Curve deviation, DesignCurve design, TraceSymbols symbols, Trace of, Grading grading) {
        Curve judged = fromDesign ? deviation : trace;
        String fault = Coverage.fault(judged, extent, "the K-chart").orElse(null);
        if (fault == null && chart.alignment() == KChart.Alignment.PINNED && Double.isNaN(judged.at(pin))) {
            fault = "it does not reach the K-chart's pin at " + Decimals.upTo(pin, 3) + " mm";
        }
        if (fault != null) {
            return new Outcome(null, List.of(margin(symbols, of, Double.NaN).withNote(fault)));
        }
        Band band = Band.place(judged, upper, lower, chart.alignment(), pin);
        Characteristic margin = margin(symbols, of, band.margin()).withPosition(band.position());
        if (!(chart.outline() instanceof KChart.Lines)
                && grading.standard().code().equals(Tolerances.AGMA_2000)) {
            margin = margin.withClass(grading.achieved(symbols.total(), AgmaBand.toleranceNeeded(judged, extent)));
        }
        List<Characteristic> values = new ArrayList<>(List.of(margin));
        if (chart.hollow() != null) {
            Hollow hollow = Hollow.of(trace, extent);
            values.add(Symbols.value(symbols.hollow(), of.flank(), of.tooth(), hollow.depth())
                    .withPosition(hollow.position())
                    .withLimits(Limits.atMost(chart.hollow()), "K-chart of the part", Provenance.STATED));
        }
        return new Outcome(fromDesign && !design.plain() ? band.hungFrom(design::at, trace.x()) : band, values);
    }

    private Characteristic margin(TraceSymbols symbols, Trace of, double value) {
        return Symbols.value(symbols.margin(), of.flank(), of.tooth(), value)
                .withLimits(Limits.atLeast(0), source, provenance);
    }
}
