package io.geartrace.spc.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaugeStudiesTest {
    private static List<Trials.Trial> trials(
            int parts, List<String> appraisers, BiFunction<Integer, String, Double> truth) {
        List<Trials.Trial> trials = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            for (String appraiser : appraisers) {
                trials.add(new Trials.Trial("P" + part, appraiser, truth.apply(part, appraiser) - 0.1));
                trials.add(new Trials.Trial("P" + part, appraiser, truth.apply(part, appraiser) + 0.1));
            }
        }
        return trials;
    }

    @Test
    void typeOneFollowsItsFormulas() {
        TypeOneStudy study = TypeOneStudy.of(
                IntStream.range(0, 26)
                        .mapToDouble(i -> i % 2 == 0 ? 10.1 : 10.3)
                        .toArray(),
                10,
                5);
        double sd = 0.1 * Math.sqrt(26.0 / 25);
        assertThat(study.cg()).isCloseTo(1 / (6 * sd), within(1e-9));
        assertThat(study.cgk()).isCloseTo(0.3 / (3 * sd), within(1e-9));
        assertThat(study.biasP()).isLessThan(1e-6);
        assertThat(study.capable()).isFalse();
    }

    @Test
    void aSignificantInteractionCountsAsReproducibility() {
        // Cells 0, 1 / 11, 10: no appraiser effect, interaction mean square 2, error mean square 0.02, part mean square
        // 200.
        GaugeRr study = GaugeRr.of(
                new Trials(trials(2, List.of("A", "B"), (p, a) -> 10.0 * p + (a.equals("A") ? p : 1 - p))), 60.0);
        assertThat(study.pooled()).isFalse();
        assertThat(study.anova().reproducibility()).isCloseTo(Math.sqrt((2 - 0.02) / 2), within(1e-9));
        assertThat(study.anova().part()).isCloseTo(Math.sqrt((200 - 2) / 4.0), within(1e-9));
        assertThat(study.anova().percentOfTolerance()).isCloseTo(10 * Math.sqrt(1.01), within(1e-9));
        assertThat(study.anova().rating()).isEqualTo(Variation.Rating.MARGINAL);
    }

    @Test
    void oneAppraiserHasNoReproducibility() {
        GaugeRr study = GaugeRr.of(new Trials(trials(5, List.of("tester"), (p, a) -> (double) p)), null);
        assertThat(study.anova().gauge()).isCloseTo(Math.sqrt(0.02), within(1e-9));
        assertThat(study.averageAndRange().gauge()).isCloseTo(0.2 * 0.8862, within(1e-9));
    }

    @Test
    void aMissingReadingIsNamed() {
        List<Trials.Trial> trials = trials(3, List.of("A", "B"), (p, a) -> (double) p);
        assertThatThrownBy(() -> new Trials(trials.subList(0, 11)))
                .hasMessageContaining("part P2 has 1 readings by appraiser B");
    }
}
