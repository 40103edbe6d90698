package io.geartrace.metrology.rolling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A spike that the other teeth do not have.
 *
 * @param tooth the tooth in mesh, given that the test starts on the middle of tooth 1 and follows the numbering
 * @param angle the rotation in degrees
 * @param height in µm above the neighbouring teeth at the same place in their mesh
 */
public record Nick(int tooth, double angle, double height) {
    private static final double LEAST_HEIGHT = 3;
    /** Times the median distance of a point from its neighbours' level: about 7 σ of normal noise. */
    private static final double STANDS_OUT = 10;

    /** The tooth in mesh after a rotation in degrees. */
    public static int toothAt(double angle, int teeth) {
        return Math.floorMod(Math.round(angle * teeth / 360), teeth) + 1;
    }

    /** The highest first. */
    static List<Nick> in(Revolutions turns) {
        int perTooth = turns.perTooth();
        double[] values = turns.values();
        int n = values.length;
        double[] excess = new double[n];
        for (int i = 0; i < n; i++) {
            // Against the higher of the two neighbours, which a nick on either cannot make a nick of this one.
            excess[i] = values[i] - Math.max(values[(i + perTooth) % n], values[Math.floorMod(i - perTooth, n)]);
        }
        double[] bends = new double[n];
        Arrays.setAll(
                bends,
                i -> Math.abs(values[i] - (values[(i + perTooth) % n] + values[Math.floorMod(i - perTooth, n)]) / 2));
        Arrays.sort(bends);
        double least = Math.max(LEAST_HEIGHT, STANDS_OUT * bends[n / 2]);
        Map<Integer, Nick> byTooth = new TreeMap<>();
        for (int i = 0; i < n; i++) {
            if (excess[i] >= least && isSummit(excess, i, perTooth / 2)) {
                double angle = turns.angle(i);
                int tooth = toothAt(angle, turns.teeth());
                double level = (values[(i + perTooth) % n] + values[Math.floorMod(i - perTooth, n)]) / 2;
                byTooth.merge(tooth, new Nick(tooth, angle, values[i] - level), (a, b) -> a.height >= b.height ? a : b);
            }
        }
        return byTooth.values().stream()
                .sorted(Comparator.comparingDouble(Nick::height).reversed())
                .toList();
    }

    private static boolean isSummit(double[] values, int at, int reach) {
        return IntStream.rangeClosed(-reach, reach)
                .allMatch(step -> values[Math.floorMod(at + step, values.length)] <= values[at]);
    }
}
