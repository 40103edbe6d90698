package io.geartrace.metrology.hob;

import io.geartrace.model.inspection.Trace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The defined points of a hob trace, by rising position. Needs two points or more for anything but its size. */
final class Readings {
    /** Positions are printed rounded, so lengths are compared with this share of a step to spare. */
    private static final double SLACK = 0.01;

    /** A step of this many usual steps has passed over an edge. */
    static final double SKIP = 1.75;

    /** The largest difference in some stretch, and the positions between which it arises. */
    record Extreme(double value, double from, double to) {}

    final double[] positions;
    final double[] values;
    private final int undefined;

    Readings(double[] positions, double[] values) {
        int[] defined = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        this.positions = IntStream.of(defined).mapToDouble(i -> positions[i]).toArray();
        this.values = IntStream.of(defined).mapToDouble(i -> values[i]).toArray();
        undefined = defined.length == 0 ? 0 : defined[defined.length - 1] - defined[0] + 1 - defined.length;
    }

    static Readings of(Trace trace) {
        return new Readings(trace.positions(), trace.deviations());
    }

    int size() {
        return values.length;
    }

    double first() {
        return positions[0];
    }

    double last() {
        return positions[size() - 1];
    }

    double span() {
        return last() - first();
    }

    /** The median step. */
    double step() {
        double[] steps = IntStream.range(1, size())
                .mapToDouble(i -> positions[i] - positions[i - 1])
                .sorted()
                .toArray();
        return steps[(steps.length - 1) / 2];
    }

    boolean covers(double length) {
        return span() + SLACK * step() >= length;
    }

    /** Whether the readings go round a circle: the last may lie one step before the first comes again. */
    boolean closes(double circle) {
        return span() + 1.5 * step() >= circle;
    }

    /** Says so if a point between the first and the last is undefined. */
    @Nullable
    String undefinedPoints() {
        return undefined == 0 ? null : undefined + (undefined == 1 ? " point has" : " points have") + " no reading";
    }

    /** Says so if a cutting edge between the first and the last was not read: it may be the chipped one. */
    @Nullable
    String missedEdges() {
        double limit = SKIP * step();
        for (int i = 1; i < size(); i++) {
            if (positions[i] - positions[i - 1] > limit) {
                return String.format(
                        Locale.ROOT, "no reading of the edges between %.3f and %.3f", positions[i - 1], positions[i]);
            }
        }
        return undefinedPoints();
    }

    /** The largest difference of neighbours. Readings either side of a missed edge are no neighbours. */
    Extreme largestStep() {
        double limit = SKIP * step();
        return IntStream.range(1, size())
                .filter(i -> positions[i] - positions[i - 1] <= limit)
                .mapToObj(i -> new Extreme(Math.abs(values[i] - values[i - 1]), positions[i - 1], positions[i]))
                .max(Comparator.comparingDouble(Extreme::value))
                .orElseThrow();
    }

    /** The largest max − min within any stretch of a length, ends included. */
    Extreme largestRange(double length) {
        double reach = length + SLACK * step();
        var largest = new Extreme(0, first(), first());
        // Each queue holds the points of the stretch that may yet be its highest, or its lowest; the first one is.
        Deque<Integer> highs = new ArrayDeque<>();
        Deque<Integer> lows = new ArrayDeque<>();
        for (int end = 0; end < size(); end++) {
            int high = advance(highs, end, reach, 1);
            int low = advance(lows, end, reach, -1);
            if (values[high] - values[low] > largest.value()) {
                largest = new Extreme(
                        values[high] - values[low], positions[Math.min(high, low)], positions[Math.max(high, low)]);
            }
        }
        return largest;
    }

    private int advance(Deque<Integer> queue, int end, double reach, int sign) {
        while (!queue.isEmpty() && sign * values[queue.getLast()] <= sign * values[end]) {
            queue.removeLast();
        }
        queue.addLast(end);
        while (positions[end] - positions[queue.getFirst()] > reach) {
            queue.removeFirst();
        }
        return queue.getFirst();
    }

    double range() {
        var statistics = DoubleStream.of(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    /** Of the least-squares line. */
    double slope() {
        double centre = DoubleStream.of(positions).average().orElseThrow();
        double moment = 0;
        double spread = 0;
        for (int i = 0; i < size(); i++) {
            moment += (positions[i] - centre) * values[i];
            spread += (positions[i] - centre) * (positions[i] - centre);
        }
        return moment / spread;
    }

    /** By straight lines between the points; the end values hold beyond the ends. */
    double at(double position) {
        int found = Arrays.binarySearch(positions, position);
        int above = found >= 0 ? found : -found - 1;
        if (found >= 0 || above == 0 || above == size()) {
            return values[Math.min(above, size() - 1)];
        }
        double share = (position - positions[above - 1]) / (positions[above] - positions[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }
}
