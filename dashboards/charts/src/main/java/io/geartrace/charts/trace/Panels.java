package io.geartrace.charts.trace;

import io.geartrace.charts.figure.Figure;
import io.geartrace.model.Flank;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet's lanes across the page: left flanks on the left, right flanks on the right, and scales between them. */
record Panels(List<Lane> left, List<Lane> right) {
    /** Whole lanes for up to six traces, as JFreeChart rounds a plot's area to whole units. */
    static final int WIDTH = 300;

    static final int MOST_LANES = 6;
    static final double MIDDLE = Figure.PAGE_WIDTH / 2.0;

    /** As few sheets as hold the lanes, evenly filled. */
    static List<Panels> deal(List<Lane> lanes) {
        List<Lane> left = lanes.stream()
                .filter(lane -> lane.trace().flank() != Flank.RIGHT)
                .toList();
        List<Lane> right = lanes.stream()
                .filter(lane -> lane.trace().flank() == Flank.RIGHT)
                .toList();
        int most = Math.max(left.size(), right.size());
        int sheets = (most + MOST_LANES - 1) / MOST_LANES;
        long each = ((long) most + sheets - 1) / sheets;
        return IntStream.range(0, sheets)
                .mapToObj(i -> new Panels(
                        left.stream().skip(i * each).limit(each).toList(),
                        right.stream().skip(i * each).limit(each).toList()))
                .toList();
    }

    List<Lane> lanes() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    List<Lane> lanes(Flank flank) {
        return flank == Flank.LEFT ? left : right;
    }

    int narrowestLane() {
        return WIDTH / Math.max(left.size(), right.size());
    }

    Rectangle2D panel(Flank flank, double top, double height) {
        return new Rectangle2D.Double(flank == Flank.LEFT ? 0 : Figure.PAGE_WIDTH - WIDTH, top, WIDTH, height);
    }

    Rectangle2D lane(Flank flank, int index, double top, double height) {
        double width = (double) WIDTH / lanes(flank).size();
        return new Rectangle2D.Double(panel(flank, top, height).getX() + index * width, top, width, height);
    }
}
