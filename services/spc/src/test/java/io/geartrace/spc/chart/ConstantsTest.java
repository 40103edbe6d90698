package io.geartrace.spc.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.spc.distribution.Normal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstantsTest {
    /** E[R²] = 2 ∬ over x < y of P(min < x and max > y). */
    @Test
    void theTablesAgreeWithTheIntegrals() {
        double step = 0.02;
        double[] phi = IntStream.rangeClosed(-350, 350)
                .mapToDouble(i -> Normal.below(i * step))
                .toArray();
        for (int n = 2; n <= Constants.MAX_RANGE_SIZE; n++) {
            int size = n;
            double[] allBelow = Arrays.stream(phi).map(p -> Math.pow(p, size)).toArray();
            double square = 0;
            for (int x = 0; x < phi.length; x++) {
                for (int y = x; y < phi.length; y++) {
                    square += (x == y ? 1 : 2)
                            * step
                            * step
                            * (1 - allBelow[y] - allBelow[phi.length - 1 - x] + Math.pow(phi[y] - phi[x], n));
                }
            }
            double mean = Constants.exactD2(n);
            assertThat(Constants.d2(n)).isCloseTo(mean, within(5e-4));
            assertThat(Constants.d3(n)).isCloseTo(Math.sqrt(square - mean * mean), within(8e-5));
        }
        assertThat(Constants.exactD2(2)).isCloseTo(2 / Math.sqrt(Math.PI), within(1e-9));
    }
}
