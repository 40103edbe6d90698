package io.geartrace.metrology.rolling;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.waviness.Sine;
import io.geartrace.model.Decimals;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The whole turns of a rolling trace, resampled evenly with the same number of points on every tooth.
 *
 * @param start the rotation of the first point, in degrees
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not shared outside the package.
record Revolutions(double start, int teeth, int perTooth, double[] values) {
    /** With fewer points a tooth's own wave is not seen. */
    private static final int FEWEST_PER_TOOTH = 4;

    /** Why the defined points of a trace do not describe a whole turn, if so. */
    static Optional<String> fault(Curve defined, int teeth) {
        double[] x = defined.x();
        double pitch = 360.0 / teeth;
        double span = x.length == 0 ? 0 : x[x.length - 1] - x[0];
        if (span + pitch / FEWEST_PER_TOOTH < 360 - 1e-3) {
            return Optional.of("it covers " + Decimals.upTo(span, 1) + "° and not a whole turn");
        }
        for (int i = 1; i < x.length; i++) {
            if (x[i] - x[i - 1] > pitch / FEWEST_PER_TOOTH + 1e-3) {
                return Optional.of("it has no point from " + Decimals.upTo(x[i - 1], 2) + "° to "
                        + Decimals.upTo(x[i], 2) + "°, which is over a quarter of a pitch");
            }
        }
        return Optional.empty();
    }

    static Revolutions of(Curve defined, int teeth) {
        double[] x = defined.x();
        double last = x[x.length - 1];
        double pitch = 360.0 / teeth;
        int turns = (int) ((last - x[0] + pitch / FEWEST_PER_TOOTH + 1e-3) / 360);
        int perTooth = (int) Math.max(FEWEST_PER_TOOTH, Math.round(pitch * (x.length - 1) / (last - x[0])));
        double[] values = new double[turns * teeth * perTooth];
        Arrays.setAll(values, i -> defined.at(Math.min(last, x[0] + i * pitch / perTooth)));
        return new Revolutions(x[0], teeth, perTooth, values);
    }

    double angle(int index) {
        return start + index * 360.0 / teeth / perTooth;
    }

    Curve curve(double[] y) {
        return new Curve(IntStream.range(0, y.length).mapToDouble(this::angle).toArray(), y);
    }

    /** The mean over one pitch about each point, which removes the mesh order and all its harmonics. */
    double[] longWave() {
        int n = values.length;
        double[] smooth = new double[n];
        double sum = Arrays.stream(values, 0, perTooth).sum();
        for (int first = 0; first < n; first++) {
            double next = sum - values[first] + values[(first + perTooth) % n];
            // An even window has no middle point: the mean of two neighbouring windows has one.
            smooth[(first + perTooth / 2) % n] = (perTooth % 2 == 0 ? (sum + next) / 2 : sum) / perTooth;
            sum = next;
        }
        return smooth;
    }

    /** The amplitude of the sine with this many waves per turn. */
    double amplitude(int order) {
        return Sine.amplitude(values, 2 * Math.PI * order / teeth / perTooth);
    }
}
