package io.geartrace.web.spc;

import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.spc.CapabilityTables;
import io.geartrace.charts.spc.Comparisons;
import io.geartrace.charts.spc.ControlFigures;
import io.geartrace.charts.spc.Histogram;
import io.geartrace.charts.spc.Scale;
import io.geartrace.model.Coded;
import io.geartrace.pipeline.monitor.process.StreamHistory;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.web.frame.Format;
import io.geartrace.web.frame.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a stream's page shows. {@code span} sets how many decimals its values get. */
public record ChartView(
        Selection selection,
        StreamHistory stream,
        Scale scale,
        double span,
        Figure level,
        @Nullable Figure second,
        @Nullable Figure histogram,
        List<Block> capability,
        List<Analyses.Machine> machines,
        @Nullable Figure compared,
        int baseline,
        boolean simulated,
        @Nullable String outlook) {
    private static final int WIDE = 1040;
    private static final int HALF = 620;
    private static final int MOST_NOTABLE = 10;

    /** The chart below the values. */
    public enum Second implements Coded {
        MOVING_RANGE,
        EWMA,
        CUSUM
    }

    static ChartView of(Visit visit, Analyses analyses, SpcSettings settings) {
        Selection selection = Selection.of(visit.query());
        StreamHistory stream = analyses.chart(visit.query());
        ProcessSummary process = analyses.summary(selection);
        ControlFigures figures = Analyses.figures(stream, visit.display(), WIDE, true);
        Scale scale = figures.scale();
        Figure second = stream.points().stream().allMatch(point -> point.chart() == null)
                ? null
                : switch (chosen(visit)) {
                    case MOVING_RANGE -> figures.spread(Spread.MOVING_RANGE, 170);
                    case EWMA -> figures.ewma(170);
                    case CUSUM -> figures.cusum(settings.chart().interval(), 170);
                };
        Capability capability = stream.capability().orElse(null);
        List<Block> blocks = new ArrayList<>(capability == null ? List.of() : CapabilityTables.of(capability, scale));
        stream.remarks().forEach(remark -> blocks.add(Block.Text.note(remark)));
        double[] values = stream.values();
        List<Analyses.Machine> machines = analyses.machines(selection.part(), stream.key());
        Map<String, double[]> groups = new LinkedHashMap<>();
        machines.forEach(m -> groups.put(
                Format.orNone(m.machine()),
                m.values().stream().mapToDouble(value -> value).toArray()));
        return new ChartView(
                selection,
                stream,
                scale,
                values.length == 0 ? 0 : Subgroup.of(values).range() / 2,
                figures.level(290),
                second,
                values.length == 0 ? null : Histogram.of(values, stream.specification(), capability, scale, HALF, 280),
                blocks,
                machines,
                machines.size() < 2
                        ? null
                        : Comparisons.strips(
                                "By machine", groups, stream.specification().limits(), scale, HALF, 260),
                settings.baseline(),
                process.simulated(),
                process.streams().stream()
                        .filter(each -> each.key().equals(stream.key()) && each.forecast() != null)
                        .findFirst()
                        .map(each -> SpcPages.outlook(each, visit.display()))
                        .orElse(null));
    }

    public static Second chosen(Visit visit) {
        return Objects.requireNonNullElse(visit.query().code("second", Second.class), Second.MOVING_RANGE);
    }

    /** The newest first. */
    public List<StreamHistory.Point> newestFirst() {
        List<StreamHistory.Point> points = new ArrayList<>(stream.points());
        Collections.reverse(points);
        return points;
    }

    /** The latest points that are marked in any way, which is also the way to their traces by keyboard. */
    public List<StreamHistory.Point> notable() {
        return newestFirst().stream()
                .filter(point -> point.rejected()
                        || point.excluded() != null
                        || !point.signals().isEmpty())
                .limit(MOST_NOTABLE)
                .toList();
    }

    /** Why a point is notable, in one line. */
    public static String remark(StreamHistory.Point point) {
        if (point.excluded() != null) {
            return "Excluded: " + point.excluded();
        }
        List<Rule> rules = point.signals();
        return rules.isEmpty()
                ? "rejected"
                : rules.get(0).label() + (rules.size() > 1 ? ", and " + (rules.size() - 1) + " more" : "");
    }

    public String quantity(double value) {
        return scale.quantity(value, span);
    }
}
