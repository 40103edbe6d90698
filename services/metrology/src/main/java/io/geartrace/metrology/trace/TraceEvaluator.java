package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Coverage;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.metrology.curve.GaussianFilter;
import io.geartrace.metrology.judge.Grading;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.part.FlankRequirements;
import io.geartrace.model.part.TraceRequirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates the profile traces, or the lead traces, of one flank. Values come back without the judge's verdict. */
public final class TraceEvaluator {
    private final TraceSymbols symbols;
    private final Layout layout;
    private final DesignCurve design;
    private final @Nullable KChartCheck chart;
    private final Conventions conventions;
    private final Grading grading;

    /** What all traces of a gear are evaluated by. {@code agma} gives the width of a K-chart that names a class. */
    public record Basis(GearGeometry gear, Conventions conventions, Grading grading, Standard agma) {}

    private TraceEvaluator(Basis basis, TraceSymbols symbols, Layout layout, TraceRequirements part) {
        this.symbols = symbols;
        this.layout = layout;
        this.conventions = basis.conventions();
        this.grading = basis.grading();
        this.design = new DesignCurve(part.design(), layout, basis.gear());
        this.chart = KChartCheck.of(part.kchart(), symbols, layout.range(), basis.gear(), grading, basis.agma());
    }

    /**
     * For the profiles of a flank, which span {@code measured}.
     *
     * @throws InputException if the ranges, the design or the K-chart do not fit this gear
     */
    public static TraceEvaluator profile(Basis basis, Ranges file, FlankRequirements part, Range measured) {
        return new TraceEvaluator(
                basis,
                TraceSymbols.PROFILE,
                Layout.profile(basis.gear(), basis.conventions(), file, part, measured),
                part.profile());
    }

    /** As {@link #profile}, for the leads. */
    public static TraceEvaluator lead(
            Basis basis, Flank flank, Ranges file, FlankRequirements part, @Nullable Range profileRange) {
        return new TraceEvaluator(
                basis,
                TraceSymbols.LEAD,
                Layout.lead(basis.gear(), basis.conventions(), flank, file, part.lead(), profileRange),
                part.lead());
    }

    /** The result for a trace that cannot be evaluated: no value is made up from a part of it. */
    public static TraceResult failed(Trace trace, boolean main, @Nullable Range range, String fault) {
        TraceSymbols names = TraceSymbols.of(trace.kind());
        List<Characteristic> absent = Stream.of(names.total(), names.form(), names.slope())
                .map(symbol -> value(symbol, trace, main, Double.NaN)
                        .withNote(fault)
                        .withVerdict(main ? Verdict.INCOMPLETE : Verdict.NOT_JUDGED))
                .toList();
        return new TraceResult(
                trace,
                main,
                Curve.of(trace),
                range,
                List.of(),
                null,
                null,
                null,
                Double.NaN,
                Double.NaN,
                absent,
                fault);
    }

    public Range range() {
        return layout.range();
    }

    public List<String> assumptions() {
        return layout.assumptions();
    }

    /** The points that ISO 1328-1:2013 asks of a filtered trace; 0 with no filter. */
    public int fewestPoints() {
        return layout.cutoff() > 0 ? layout.fewestPoints() : 0;
    }

    /** The lengths used, as a report prints them; {@code kind} is "Profile" or "Lead". */
    public List<Setting> settings(String kind) {
        List<Setting> settings = new ArrayList<>();
        settings.add(new Setting(kind + " range", Coverage.text(layout.range())));
        if (layout.cutoff() > 0) {
            settings.add(new Setting(kind + " cutoff", Decimals.upTo(layout.cutoff(), 3) + " mm"));
        }
        for (ReliefZone relief : layout.reliefs()) {
            settings.add(new Setting(Symbols.name(relief.amountSymbol()), Coverage.text(relief.range())));
        }
        if (!design.plain()) {
            settings.add(new Setting(kind + " reference", "the part's design curve"));
        }
        if (chart != null) {
            settings.add(new Setting(kind + " K-chart", chart.describe()));
        }
        return settings;
    }

    public TraceResult evaluate(Trace trace, boolean main) {
        Range range = layout.range();
        Curve measured = Curve.of(trace);
        Optional<String> fault = Coverage.fault(measured, range, "the evaluation range");
        if (fault.isPresent()) {
            return failed(trace, main, range, fault.get());
        }
        // The design is taken off before the filter, which would round its corners and charge that to the part.
        Curve nominal = design.plain() ? null : Curve.of(measured.x(), design::at);
        Curve deviation = nominal == null ? measured : measured.plus(-1, nominal);
        if (layout.cutoff() > 0) {
            deviation = GaussianFilter.apply(deviation, layout.cutoff());
        }
        Curve curve = nominal == null ? deviation : deviation.plus(1, nominal);

        Fit line = Fit.line(deviation, range);
        Fit mean =
                conventions.formReference() == Conventions.FormReference.DESIGN ? line : Fit.parabola(deviation, range);
        Curve residuals = mean.residuals(deviation);
        Range plusRange = design.plusRange();
        List<Characteristic> values = new ArrayList<>();
        values.add(value(symbols.total(), trace, main, deviation.max(plusRange) - deviation.min(range)));
        values.add(value(symbols.form(), trace, main, residuals.max(plusRange) - residuals.min(range)));
        values.add(value(symbols.slope(), trace, main, line.slope() * layout.slopeLength()));
        values.add(value(
                symbols.crowning(),
                trace,
                main,
                Fit.parabola(curve, layout.core()).crowning(layout.crowningLength())));
        if (!layout.reliefs().isEmpty()) {
            addReliefs(
                    values,
                    nominal == null ? curve : curve.plus(-1, Curve.of(curve.x(), design::withoutReliefs)),
                    trace,
                    main);
        }
        Band band = null;
        if (chart != null && main) {
            KChartCheck.Outcome outcome = chart.check(curve, deviation, design, symbols, trace, grading);
            band = outcome.band();
            values.addAll(outcome.characteristics());
        }
        boolean straight = nominal == null && mean.bend() == 0;
        double[] along = straight
                ? new double[] {range.from(), range.to()}
                : Arrays.copyOfRange(curve.x(), curve.from(range.from()), curve.to(range.to()));
        Curve meanLine = Curve.of(along, position -> mean.at(position) + design.at(position));
        return new TraceResult(
                trace,
                main,
                curve,
                range,
                layout.reliefs().stream().map(ReliefZone::range).toList(),
                nominal == null ? null : nominal.shifted(line.height()),
                meanLine,
                band,
                line.slope(),
                layout.slopeLength(),
                values,
                null);
    }

    private void addReliefs(List<Characteristic> values, Curve unmodified, Trace trace, boolean main) {
        Fit flank = Fit.line(unmodified, layout.core());
        for (ReliefZone relief : layout.reliefs()) {
            String fault =
                    Coverage.fault(unmodified, relief.range(), "the relief").orElse(null);
            values.add(value(
                            relief.amountSymbol(),
                            trace,
                            main,
                            fault == null ? relief.amount(unmodified, flank) : Double.NaN)
                    .withNote(fault));
            double length = fault == null ? relief.length(unmodified, flank, layout.core()) : Double.NaN;
            values.add(value(relief.lengthSymbol(), trace, main, length)
                    .withNote(fault == null && Double.isNaN(length) ? "the trace shows no start of a relief" : fault));
        }
    }

    private static Characteristic value(String symbol, Trace trace, boolean main, double value) {
        Characteristic c = Symbols.value(symbol, trace.flank(), trace.tooth(), value);
        return main ? c : c.withAt(trace.at());
    }
}
