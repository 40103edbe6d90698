package io.geartrace.metrology.gear;

import io.geartrace.metrology.judge.Grading;
import io.geartrace.metrology.judge.Unjudged;
import io.geartrace.metrology.trace.TraceSymbols;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.part.Plan;
import io.geartrace.model.part.TraceRequirements;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a part requires of an inspection on a gear tester, and this one lacks. */
final class Completeness {
    /** What such a tester finds. Sizes and rolling tests are often made elsewhere, so only a plan can require those. */
    private static final Set<String> FROM_TRACES = Set.of(
            "Fa", "ffa", "fHa", "Ca", "fKo", "LKo", "fFu", "LFu", "Ka", "Ha", "Fb", "ffb", "fHb", "Cb", "fE1", "LE1",
            "fE2", "LE2", "Kb", "Hb", "fp", "fu", "Rp", "Fp", "Fpz8", "Fr", "Rs", "Sa", "Sb", "FT");

    private static final Set<TraceKind> KINDS =
            EnumSet.of(TraceKind.PROFILE, TraceKind.LEAD, TraceKind.INDEX, TraceKind.RUNOUT);

    private final List<Characteristic> values;
    private final List<String> gaps = new ArrayList<>();

    private Completeness(List<Characteristic> values) {
        this.values = values;
    }

    /** One sentence for each gap. With no plan, the part's own limits and K-charts say what must be there. */
    static List<String> gaps(Inspection inspection, PartSpecification part, List<Characteristic> values) {
        var check = new Completeness(values);
        boolean traced = traced(inspection);
        boolean printed = printed(inspection, values);
        if (part.plan() != null && (traced || printed)) {
            check.against(part.plan());
        }
        if (printed) {
            check.against(part);
            check.withoutTraces(part);
        }
        if (traced) {
            inspection.traces().stream()
                    .filter(trace -> trace.flank() == null
                            && (trace.kind() == TraceKind.PROFILE || trace.kind() == TraceKind.LEAD))
                    .forEach(trace ->
                            check.gaps.add("Trace " + trace.label() + " names no flank, and is not evaluated."));
            check.against(part);
            if (part.plan() == null) {
                check.chart(
                        TraceKind.PROFILE, part.left().profile(), part.right().profile());
                check.chart(TraceKind.LEAD, part.left().lead(), part.right().lead());
            }
        }
        return check.gaps;
    }

    /** One sentence for each thing that the verdict leaves out without being incomplete for it. */
    static List<String> doubts(
            Inspection inspection, PartSpecification part, Grading grading, List<Characteristic> values) {
        List<String> doubts = new ArrayList<>();
        if (traced(inspection)) {
            Unjudged.runout(grading, values).ifPresent(doubts::add);
            Unjudged.idleClass(grading, values).ifPresent(doubts::add);
        }
        // A plan says what the tester is to measure, so what it leaves out is no surprise.
        if (part.plan() == null && (traced(inspection) || printed(inspection, values))) {
            Unjudged.limits(part, values, symbol -> !fromTraces(symbol)).ifPresent(doubts::add);
        }
        return doubts;
    }

    /** Whether these are a gear tester's results without their traces, and not a gauge's readings. */
    private static boolean printed(Inspection inspection, List<Characteristic> values) {
        return inspection.traces().isEmpty()
                && values.stream().anyMatch(c -> c.tooth() != null && FROM_TRACES.contains(c.symbol()));
    }

    private static boolean traced(Inspection inspection) {
        return inspection.traces().stream().anyMatch(trace -> KINDS.contains(trace.kind()));
    }

    /** Whether traces give the symbol, by itself or as a figure over teeth. */
    private static boolean fromTraces(String symbol) {
        boolean overTeeth = symbol.endsWith(Symbols.MEAN) || symbol.endsWith(Symbols.VARIATION);
        return FROM_TRACES.contains(symbol)
                || (overTeeth && FROM_TRACES.contains(symbol.substring(0, symbol.length() - 1)));
    }

    private void against(Plan plan) {
        for (Flank flank : plan.flanks()) {
            teeth(TraceKind.PROFILE, flank, plan.profileTeeth());
            teeth(TraceKind.LEAD, flank, plan.leadTeeth());
            if (plan.index() && lacks("Fp", flank)) {
                gaps.add("The plan requires the index of the " + flank.code() + " flanks, and there is none.");
            }
        }
        for (String symbol : Stream.concat(plan.runout() ? Stream.of("Fr") : Stream.empty(), plan.values().stream())
                .toList()) {
            if (lacks(symbol, null)) {
                gaps.add("The plan requires " + symbol + ", and there is no value.");
            }
        }
    }

    private void against(PartSpecification part) {
        for (StatedLimit limit : part.limits()) {
            if (limit.limits().any()
                    && fromTraces(limit.symbol())
                    && planned(part.plan(), limit.symbol())
                    && absent(limit.symbol(), limit.flank())) {
                gaps.add("The part has limits for " + limit.symbol()
                        + (limit.flank() != null ? " " + limit.flank().code() : "") + ", and there is no value.");
            }
        }
    }

    /** Printed results cannot be held against a K-chart. A plan that leaves its test out excuses it. */
    private void withoutTraces(PartSpecification part) {
        boolean profile = planned(part.plan(), "Ka")
                && charted(part.left().profile(), part.right().profile());
        boolean lead = planned(part.plan(), "Kb")
                && charted(part.left().lead(), part.right().lead());
        if (profile || lead) {
            gaps.add("The part has a K-chart, which needs traces, and the file has only the tester's results.");
        }
    }

    /** A plan that leaves a test out excuses its limits; a limit on a relief that is not measured is never excused. */
    private boolean planned(@Nullable Plan plan, String symbol) {
        return plan == null
                || (List.of("fKo", "LKo", "fFu", "LFu", "Ka", "Ha").contains(symbol)
                        ? plan.profileTeeth() > 0
                        : List.of("fE1", "LE1", "fE2", "LE2", "Kb", "Hb").contains(symbol) && plan.leadTeeth() > 0);
    }

    private static boolean charted(TraceRequirements left, TraceRequirements right) {
        return left.kchart() != null || right.kchart() != null;
    }

    private void chart(TraceKind kind, TraceRequirements left, TraceRequirements right) {
        Flank only = left.kchart() == null ? Flank.RIGHT : right.kchart() == null ? Flank.LEFT : null;
        if (charted(left, right) && absent(TraceSymbols.of(kind).total(), only)) {
            gaps.add("The part has a K-chart for the " + (only != null ? only.code() + " " : "") + kind.code()
                    + ", and there is no such trace.");
        }
    }

    private void teeth(TraceKind kind, Flank flank, int required) {
        TraceSymbols symbols = TraceSymbols.of(kind);
        long found = values.stream()
                .filter(c -> (c.symbol().equals(symbols.total()) || c.symbol().equals(symbols.slope()))
                        && c.flank() == flank
                        && c.at() == null
                        && c.value() != null)
                .map(Characteristic::tooth)
                .distinct()
                .count();
        if (found < required) {
            gaps.add("The plan requires the " + flank.code() + " " + kind.code() + " of " + required
                    + " teeth, and there are " + found + ".");
        }
    }

    private boolean lacks(String symbol, @Nullable Flank flank) {
        return of(symbol, flank).allMatch(c -> c.value() == null);
    }

    /** A value that is listed as not found is incomplete by itself. */
    private boolean absent(String symbol, @Nullable Flank flank) {
        return of(symbol, flank).findAny().isEmpty();
    }

    private Stream<Characteristic> of(String symbol, @Nullable Flank flank) {
        return values.stream()
                .filter(c -> c.symbol().equals(symbol) && c.at() == null && (flank == null || c.flank() == flank));
    }
}
