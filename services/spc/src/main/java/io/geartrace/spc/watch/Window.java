package io.geartrace.spc.watch;

import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.drift.Trend;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** A stream's latest points in the order of their positions, whatever the order in which they came. */
final class Window {
    record Entry(long position, Subgroup point) {}

    private static final int SINGLE_BYTES = Long.BYTES + Integer.BYTES + Double.BYTES;

    private final List<Entry> entries = new ArrayList<>();

    List<Entry> entries() {
        return entries;
    }

    /** Adds or replaces a point. Gives its index, or −1 if it is older than all that a full window holds. */
    int put(long position, Subgroup point) {
        remove(position);
        int index = entries.size();
        while (index > 0 && entries.get(index - 1).position() > position) {
            index--;
        }
        entries.add(index, new Entry(position, point));
        if (entries.size() > Trend.WINDOW) {
            entries.remove(0);
            index--;
        }
        return index;
    }

    boolean holds(long position) {
        return position <= newest() && entries.stream().anyMatch(entry -> entry.position() == position);
    }

    boolean remove(long position) {
        return position <= newest() && entries.removeIf(entry -> entry.position() == position);
    }

    long newest() {
        return entries.isEmpty()
                ? Long.MIN_VALUE
                : entries.get(entries.size() - 1).position();
    }

    double[] means() {
        double[] means = new double[entries.size()];
        Arrays.setAll(means, i -> entries.get(i).point().mean());
        return means;
    }

    /** Per point: position, size and mean; for a subgroup also minimum, maximum and standard deviation. */
    String pack() {
        var bytes = ByteBuffer.allocate(entries.size() * (SINGLE_BYTES + 3 * Double.BYTES));
        for (Entry entry : entries) {
            Subgroup point = entry.point();
            bytes.putLong(entry.position()).putInt(point.size()).putDouble(point.mean());
            if (point.size() > 1) {
                bytes.putDouble(point.min()).putDouble(point.max()).putDouble(point.sd());
            }
        }
        return Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), bytes.position()));
    }

    static Window unpack(String packed) {
        var window = new Window();
        var bytes = ByteBuffer.wrap(Base64.getDecoder().decode(packed));
        while (bytes.hasRemaining()) {
            long position = bytes.getLong();
            int size = bytes.getInt();
            double mean = bytes.getDouble();
            window.entries.add(new Entry(
                    position,
                    size == 1
                            ? Subgroup.of(mean)
                            : new Subgroup(size, mean, bytes.getDouble(), bytes.getDouble(), bytes.getDouble())));
        }
        return window;
    }
}
