package io.geartrace.metrology.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianFilterTest {
    private static final double CUTOFF = 0.6;

    private static double[] positions(int points, double jitter) {
        var random = new Random(1);
        return IntStream.range(0, points)
                .mapToDouble(i -> 20.0 * (i + jitter * (random.nextDouble() - 0.5)) / points)
                .toArray();
    }

    /** The transmission of a Gaussian filter is 2^−(λc/λ)². */
    @ParameterizedTest
    @CsvSource({
        "480, 0, 1, 0.5",
        "170, 0, 1, 0.5",
        "2000, 0, 1, 0.5",
        "480, 0.5, 1, 0.5",
        "480, 0, 2, 0.8409",
        "480, 0, 0.5, 0.0625"
    })
    void passesHalfAtItsCutoff(int points, double jitter, double wavelengthInCutoffs, double expected) {
        Curve sine =
                Curve.of(positions(points, jitter), x -> Math.sin(2 * Math.PI * x / (wavelengthInCutoffs * CUTOFF)));

        Curve smooth = GaussianFilter.apply(sine, CUTOFF);

        double product = 0;
        double square = 0;
        for (int i = sine.from(1); i < sine.to(19); i++) {
            product += sine.y()[i] * smooth.y()[i];
            square += sine.y()[i] * sine.y()[i];
        }
        assertThat(product / square).isCloseTo(expected, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9})
    void keepsALineStraightAtEndsAndGapsAndFillsNoGap(double jitter) {
        Curve line = Curve.of(positions(480, jitter), x -> x < 0.3 || (x > 7 && x < 8) ? Double.NaN : 40 + 5 * x);

        Curve smooth = GaussianFilter.apply(line, CUTOFF);

        for (int i = 0; i < line.size(); i++) {
            assertThat(smooth.y()[i]).isCloseTo(line.y()[i], within(1e-9));
        }
    }
}
