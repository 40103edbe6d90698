package io.geartrace.spc.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.InputException;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {
    private static double[] sample(ToDoubleFunction<Random> draw) {
        var random = new Random(1);
        return DoubleStream.generate(() -> draw.applyAsDouble(random))
                .limit(5000)
                .toArray();
    }

    @Test
    void findsTheFamilyAndParametersOfASample() {
        Distribution folded = Fit.of(Family.AUTO, sample(r -> Math.abs(3 + 2 * r.nextGaussian())), true);
        assertThat(folded.family()).isEqualTo(Family.FOLDED_NORMAL);
        assertThat(folded.first()).isCloseTo(3, within(0.1));
        assertThat(folded.second()).isCloseTo(2, within(0.1));
        Distribution runout = Fit.of(Family.AUTO, sample(r -> Math.hypot(r.nextGaussian(), r.nextGaussian())), true);
        assertThat(runout.family()).isEqualTo(Family.RAYLEIGH);
        assertThat(runout.quantile(0.5)).isCloseTo(Math.sqrt(2 * Math.log(2)), within(0.03));
        assertThat(Fit.of(Family.AUTO, sample(r -> Math.exp(r.nextGaussian() / 2)), false)
                        .family())
                .isEqualTo(Family.LOGNORMAL);
        assertThat(Fit.of(Family.AUTO, sample(r -> 10 + r.nextGaussian()), false)
                        .family())
                .isEqualTo(Family.NORMAL);
    }

    @Test
    void aHalfNormalHasTheTabulatedQuantile() {
        assertThat(new Distribution(Family.FOLDED_NORMAL, 0, 1).quantile(0.95)).isCloseTo(1.959964, within(1e-6));
    }

    /** Far from zero the Weibull shape is in the thousands, which makes other programs' fits abort. */
    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "LOGNORMAL", "FOLDED_NORMAL"})
    void fitsNarrowValuesFarFromZero(Family family) {
        assertThat(Fit.of(family, sample(r -> 74 + 0.01 * r.nextGaussian()), false)
                        .quantile(0.5))
                .isCloseTo(74, within(0.003));
    }

    @Test
    void aValueThatTheFamilyCannotHoldIsNamed() {
        assertThatThrownBy(() -> Fit.of(Family.WEIBULL, new double[] {0, 1, 2}, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Weibull distribution cannot hold the value 0");
    }

    @Test
    void andersonDarlingAgreesWithSciPy() {
        // scipy.stats.anderson of the squares of 1 to 20.
        Normality squares = Normality.of(
                        IntStream.rangeClosed(1, 20).mapToDouble(i -> i * i).toArray())
                .orElseThrow();
        assertThat(squares.statistic()).isCloseTo(0.62515128, within(1e-7));
    }

    @Test
    void theNormalityTestRejectsOneNormalSampleInTwenty() {
        var random = new Random(2);
        long rejected = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(30).toArray())
                .limit(2000)
                .filter(values -> !Normality.of(values).orElseThrow().plausible())
                .count();
        assertThat(rejected).isBetween(75L, 125L);
    }
}
