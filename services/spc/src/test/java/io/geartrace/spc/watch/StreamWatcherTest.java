package io.geartrace.spc.watch;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Json;
import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamWatcherTest {
    private static final SpcSettings DEFAULTS = SpcConfig.DEFAULT.settings();
    private static final Specification SLOPE =
            new Specification("fHb left on H-12", "µm", Limits.plusMinus(7), Nature.SIGNED);

    private record Onset(int index, Concern concern) {}

    private static List<Onset> onsets(Specification specification, int streams, double... values) {
        var watcher = new StreamWatcher(DEFAULTS);
        List<Onset> onsets = new ArrayList<>();
        for (int i = 1; i <= values.length; i++) {
            for (Concern concern : watcher.watch(i, Subgroup.of(values[i - 1]), specification, streams)
                    .concerns()) {
                if (concern.onset()) {
                    onsets.add(new Onset(i, concern));
                }
            }
            watcher.learn(specification);
        }
        return onsets;
    }

    private static List<String> brief(List<Onset> onsets) {
        return onsets.stream()
                .map(onset -> onset.index() + " " + onset.concern().kind().code())
                .toList();
    }

    private static double[] noisy(int count, double sigma, DoubleUnaryOperator mean) {
        var random = new Random(5);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> mean.applyAsDouble(i) + sigma * random.nextGaussian())
                .toArray();
    }

    @Test
    void nearLimitIsPastEightyPercentAndALimitItselfIsInside() {
        assertThat(onsets(SLOPE, 1, 5.6, -5.6)).isEmpty();
        assertThat(brief(onsets(SLOPE, 1, -5.7, 7, 7.001))).containsExactly("1 near-limit", "3 out-of-tolerance");
        assertThat(onsets(SLOPE, 1, 7.001).get(0).concern().message())
                .isEqualTo("fHb left on H-12 is 7.001 µm, above its limit of 7 µm");
    }

    @Test
    void aMagnitudeIsMeasuredFromZeroAndAMarginFromItsUsualLevel() {
        assertThat(brief(onsets(
                        new Specification("Fa", "", new Limits(0.0, 10.0), Nature.MAGNITUDE), 1, 0, 0.1, 7.9, 8.1)))
                .containsExactly("4 near-limit");
        assertThat(brief(onsets(
                        new Specification("Ka", "", Limits.atLeast(0), Nature.MARGIN),
                        1,
                        2,
                        2,
                        2,
                        2,
                        2,
                        2,
                        2,
                        2,
                        2,
                        2,
                        0.5,
                        2,
                        0.3)))
                .containsExactly("13 near-limit");
    }

    @Test
    void anEpisodeEndsAfterTenQuietPoints() {
        double[] values = new double[22];
        values[0] = values[10] = values[21] = 6;
        assertThat(brief(onsets(SLOPE, 1, values))).containsExactly("1 near-limit", "22 near-limit");
    }

    @Test
    void aLoneNearLimitValueOfAStableStreamAmongManyWaitsForASecond() {
        double[] values = noisy(60, 1.5, i -> 0);
        values[45] = 5.7;
        assertThat(brief(onsets(SLOPE, 30, values))).isEmpty();
        assertThat(brief(onsets(SLOPE, 1, values))).contains("46 near-limit");
        values[50] = 5.7;
        assertThat(brief(onsets(SLOPE, 30, values))).containsExactly("51 near-limit");
        assertThat(brief(onsets(SLOPE, 30, noisy(46, 0.3, i -> i == 46 ? 6.2 : 0))))
                .contains("46 near-limit");
    }

    @Test
    void aSteadyRiseIsForecastInPartsAndRaisedOnce() {
        // 0.08 a part passes 7 at part 88, and there is next to no scatter.
        List<Onset> drift = onsets(SLOPE, 1, noisy(87, 0.001, i -> 0.08 * i)).stream()
                .filter(o -> o.concern().kind() == Alarm.Kind.DRIFT)
                .toList();
        assertThat(drift).hasSize(1);
        assertThat(drift.get(0).index() + drift.get(0).concern().forecast().parts())
                .isEqualTo(88);
        assertThat(drift.get(0).concern().message())
                .matches(
                        "fHb left on H-12 is rising 0.08 µm a part and reaches its limit in about 5\\d parts \\(5\\d to 5\\d\\)");
    }

    @Test
    void aStepIsARuleAlarmAndNoDrift() {
        assertThat(brief(onsets(SLOPE, 30, noisy(120, 0.4, i -> i > 60 ? 3.5 : 0))))
                .containsExactly("61 rule");
    }

    @Test
    void oneStrayValueDoesNotHideALaterDrift() {
        double[] values = noisy(85, 1, i -> Math.max(0, i - 50) * 0.12);
        values[39] = 60;
        assertThat(onsets(SLOPE, 1, values)).anyMatch(onset -> onset.concern().kind() == Alarm.Kind.DRIFT);
    }

    @Test
    void oneStepOfACoarseGaugeIsNoAlarm() {
        assertThat(onsets(SLOPE, 1, noisy(100, 0, i -> i % 25 == 20 ? 1 : 0))).isEmpty();
    }

    @Test
    void latePointsTakeTheirPlaceAndTheStateSurvivesJson() {
        double[] values = noisy(50, 1, i -> 0);
        var watcher = new StreamWatcher(DEFAULTS);
        for (int i = 0; i < values.length; i++) {
            watcher.remember(i ^ 1, Subgroup.of(values[i ^ 1]));
            watcher.learn(SLOPE);
        }
        assertThat(watcher.recent()).containsExactly(values);
        var restored = new StreamWatcher(DEFAULTS, Json.read(Json.bytes(watcher.state()), StreamWatcher.State.class));
        assertThat(restored.watch(99, Subgroup.of(6.5), SLOPE, 1))
                .isEqualTo(watcher.watch(99, Subgroup.of(6.5), SLOPE, 1));
    }
}
