package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that a Klingelnberg P40 printed for two real gears, read from its .mew files by their five-digit codes. */
class TesterOracleTest {
    private static final Map<String, String> PER_TRACE =
            Map.of("101", "fHb", "104", "Fb", "107", "ffb", "201", "fHa", "204", "Fa", "207", "ffa", "216", "fKo");
    private static final Map<String, String> PER_FLANK =
            Map.of("301", "fp", "304", "fu", "307", "Rp", "310", "Fp", "313", "Fpz8");
    private static final Map<String, String> PER_GEAR = Map.of("316", "Fr", "319", "Rs");
    private static final Pattern RESULT = Pattern.compile("(?m)^(\\d{3})([12])(\\d) : .*?(\\d*) *: *(-?[\\d.]+)\\s*$");

    @ParameterizedTest
    @CsvSource({"wheel, 24", "pinion, 4"})
    void givesTheTestersValuesWithinATenthOfAMicrometre(String gear, int expected) {
        Evaluation ours = evaluate(read(gear + ".mka"));
        Matcher printed =
                RESULT.matcher(new String(TestData.bytes("klingelnberg/" + gear + ".mew"), StandardCharsets.UTF_8));
        int compared = 0;
        while (printed.find()) {
            String code = printed.group(1);
            Flank flank = printed.group(2).equals("1") ? Flank.LEFT : Flank.RIGHT;
            Optional<Characteristic> found = PER_TRACE.containsKey(code)
                    ? ours.find(PER_TRACE.get(code), flank, Integer.valueOf(printed.group(4)))
                    : PER_FLANK.containsKey(code)
                            ? ours.find(PER_FLANK.get(code), flank, null)
                            : PER_GEAR.containsKey(code) ? ours.find(PER_GEAR.get(code), null, null) : Optional.empty();
            if (found.isPresent()) {
                assertThat(found.get().value())
                        .as(found.get().label())
                        .isCloseTo(Double.parseDouble(printed.group(5)), within(0.1));
                compared++;
            }
        }
        assertThat(compared).isEqualTo(expected);
        assertThat(ours.verdict()).isEqualTo(Verdict.NONCONFORMING);
    }

    @Test
    void runoutFromTheIndexFollowsTheRunoutThatTheTesterProbed() {
        Inspection wheel = read("wheel.mka");
        double[] probed = wheel.traces(TraceKind.RUNOUT).get(0).deviations();
        var indexAlone = new Inspection(
                wheel.id(),
                wheel.format(),
                wheel.header(),
                wheel.geometry(),
                wheel.setup(),
                wheel.traces(TraceKind.INDEX),
                List.of(),
                List.of(),
                null);

        double[] derived = Metrology.analyse(indexAlone, null, Tolerances.builtIn())
                .pitch()
                .runout()
                .y();

        double mean = Arrays.stream(probed).average().orElseThrow();
        for (int i = 0; i < probed.length; i++) {
            assertThat(derived[i]).as("space " + (i + 1)).isCloseTo(probed[i] - mean, within(0.2));
        }
    }

    private static Inspection read(String name) {
        return Formats.read(TestData.bytes("klingelnberg/" + name), ReadSettings.NONE)
                .get(0);
    }

    private static Evaluation evaluate(Inspection inspection) {
        return Metrology.evaluate(inspection, null, Tolerances.builtIn());
    }
}
