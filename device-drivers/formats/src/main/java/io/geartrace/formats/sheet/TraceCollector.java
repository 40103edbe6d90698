package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Numbers;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts points into traces. Traces may be interleaved, and may run in either direction, but not in both. */
public final class TraceCollector {
    /** With no range to go by, a last trace below this share of its sibling's points was cut. */
    private static final double WHOLE_SHARE = 0.9;

    private record Key(
            TraceKind kind,
            int tooth,
            @Nullable Flank flank,
            @Nullable Double at) {}

    private final Geometry geometry;
    private final Map<Key, List<Point>> series = new LinkedHashMap<>();
    private List<Point> latest = List.of();

    public TraceCollector(Geometry geometry) {
        this.geometry = geometry;
    }

    public void add(Point given) {
        Point point = placed(given);
        if (Math.abs(point.deviation()) >= Bounds.DEVIATION) {
            throw point.fault("a deviation of " + Numbers.plain(point.deviation())
                    + " µm is a placeholder or in the wrong unit; leave an undefined point empty");
        }
        latest = series.computeIfAbsent(
                new Key(point.kind(), point.tooth(), point.flank(), point.at()), key -> new ArrayList<>());
        latest.add(point);
        Bounds.require(series.size(), Bounds.TRACES, point.line(), "traces");
        Bounds.require(latest.size(), Bounds.POINTS_PER_TRACE, point.line(), "points in a trace");
    }

    public List<Trace> traces() {
        return series.values().stream().map(TraceCollector::trace).toList();
    }

    /**
     * Refuses a file that stops within a trace, as far as the tooth count or the other traces show it. With no last line
     * end, a trace that has not reached the end of its range shows it too.
     */
    public void requireWholeLastTrace(Setup setup, boolean lineEnded, Warnings warnings) {
        if (latest.isEmpty()) {
            return;
        }
        Point last = latest.get(latest.size() - 1);
        Ranges ranges = setup.ranges(Objects.requireNonNullElse(last.flank(), Flank.LEFT));
        Range range = last.kind() == TraceKind.PROFILE
                ? ranges.profile()
                : last.kind() == TraceKind.LEAD ? ranges.lead() : null;
        boolean insideRange = range != null && last.position() > range.from() && last.position() < range.to();
        if (insideRange && !lineEnded) {
            throw last.fault("the file stops in the middle of " + trace(latest).label() + ": it is cut off");
        }
        int expected = isNumbered(last.kind()) ? expectedOfNumbered(last) : expectedFromSiblings(last, insideRange);
        boolean alongThread = last.kind() == TraceKind.LINE_OF_ACTION || last.kind() == TraceKind.HOB_LEAD;
        if (latest.size() < expected && alongThread) {
            // The flanks of a hob need not have the same number of measured edges.
            warnings.add(
                    last.line(),
                    trace(latest).label() + " ends the file with " + latest.size() + " edges where another trace has "
                            + expected + "; the file may be cut off");
        } else if (latest.size() < expected) {
            throw last.fault("the file ends after " + latest.size() + " of the " + expected + " points of "
                    + trace(latest).label()
                    + ": it is cut off. A point that was not measured keeps its row, with an empty deviation");
        }
    }

    private int expectedOfNumbered(Point last) {
        boolean countingUp = latest.size() > 1 && last.position() == latest.size();
        return countingUp || !siblings(last).isEmpty() ? count(last.kind()) : 0;
    }

    private int expectedFromSiblings(Point last, boolean insideRange) {
        int whole = siblings(last).stream().mapToInt(List::size).min().orElse(0);
        return insideRange || latest.size() < WHOLE_SHARE * whole ? whole : 0;
    }

    /** The other traces of this kind that begin with the very positions of the last one. */
    private List<List<Point>> siblings(Point last) {
        return series.values().stream()
                .filter(other -> other.get(0).kind() == last.kind()
                        && other.get(0).line() != latest.get(0).line()
                        && other.size() >= latest.size()
                        && IntStream.range(0, latest.size())
                                .allMatch(i ->
                                        other.get(i).position() == latest.get(i).position()))
                .toList();
    }

    /** The point with its tooth, flank and position as its kind defines them. */
    private Point placed(Point point) {
        TraceKind kind = point.kind();
        boolean ofHob = kind.compareTo(TraceKind.LINE_OF_ACTION) >= 0;
        if (ofHob != geometry instanceof HobGeometry) {
            throw point.fault(
                    "a " + kind.code() + " trace belongs to a " + (ofHob ? "hob" : "gear") + ", and this part is none");
        }
        Flank flank = switch (kind) {
            case PROFILE, LEAD, INDEX, LINE_OF_ACTION, HOB_LEAD, EDGE_PROFILE -> {
                if (point.flank() == null) {
                    throw point.fault("a " + kind.code() + " row needs its flank, left or right");
                }
                yield point.flank();
            }
            case SINGLE_FLANK -> point.flank();
            default -> null;
        };
        if (isNumbered(kind)) {
            boolean byTooth = Double.isNaN(point.position()) || (kind == TraceKind.INDEX && point.tooth() > 0);
            int number = Numbers.whole(
                    byTooth ? point.tooth() : point.position(),
                    1,
                    count(kind),
                    point.line(),
                    ofHob ? "the gash" : "the tooth");
            return new Point(point.line(), kind, 0, flank, null, number, point.deviation());
        }
        if (Double.isNaN(point.position())) {
            throw point.fault("the position is empty");
        }
        int tooth = switch (kind) {
            case PROFILE, LEAD -> Numbers.whole(point.tooth(), 1, count(kind), point.line(), "the tooth");
            case LINE_OF_ACTION, HOB_LEAD ->
                Numbers.whole(Math.max(point.tooth(), 1), 1, count(kind), point.line(), "the start");
            case EDGE_PROFILE -> Math.max(point.tooth(), 1);
            case HUB_RUNOUT, FACE_RUNOUT -> Numbers.whole(Math.max(point.tooth(), 1), 1, 2, point.line(), "the hub");
            case DOUBLE_FLANK, SINGLE_FLANK -> 0;
            default -> point.tooth();
        };
        return new Point(point.line(), kind, tooth, flank, point.at(), point.position(), point.deviation());
    }

    /** How many teeth, gashes or starts a trace of this kind can name. */
    private int count(TraceKind kind) {
        if (geometry instanceof HobGeometry hob) {
            return kind == TraceKind.GASH_INDEX ? hob.gashes() : hob.starts();
        }
        return ((GearGeometry) geometry).teeth();
    }

    private static boolean isNumbered(TraceKind kind) {
        return kind == TraceKind.INDEX || kind == TraceKind.RUNOUT || kind == TraceKind.GASH_INDEX;
    }

    private static Trace trace(List<Point> given) {
        Point first = given.get(0);
        List<Point> points = new ArrayList<>(given);
        if (isNumbered(first.kind())) {
            points.sort(Comparator.comparingDouble(Point::position));
        } else if (2
                        * IntStream.range(1, given.size())
                                .filter(i -> given.get(i).position()
                                        < given.get(i - 1).position())
                                .count()
                >= given.size()) {
            Collections.reverse(points);
        }
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            if (b.position() <= a.position()) {
                Point earlier = a.line() < b.line() ? a : b;
                Point later = a.line() < b.line() ? b : a;
                throw later.fault("this " + first.kind().code() + " trace goes from "
                        + Numbers.plain(earlier.position()) + " on line "
                        + earlier.line() + " to " + Numbers.plain(later.position())
                        + ": a row is doubled or garbled, or a second trace of the flank lacks its 'at'");
            }
        }
        return new Trace(
                first.kind(),
                first.tooth(),
                first.flank(),
                first.at(),
                false,
                points.stream().mapToDouble(Point::position).toArray(),
                points.stream().mapToDouble(Point::deviation).toArray());
    }
}
