package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples in the manual are read as they stand. */
class ManualTest {
    private static List<byte[]> examples(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(TestData.project("docs/" + page)))
                .results()
                .map(example -> example.group(1).getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @Test
    void theFirstSpecificationPassesASimulatedGearAndTheOthersCanJudgeIt() throws IOException {
        Inspection gear = Sheet.read(SimulatedGear.good(Design.SPUR, 1).traceSheet());

        List<Verdict> verdicts = examples("part-specification.md", "yaml").stream()
                .map(example -> Metrology.evaluate(gear, PartSpecificationReader.read(example), Tolerances.builtIn())
                        .verdict())
                .toList();

        assertThat(verdicts).hasSize(3).startsWith(Verdict.CONFORMING).doesNotContain(Verdict.INCOMPLETE);
    }

    @Test
    void thePlantTableLoads() throws IOException {
        assertThat(ToleranceTableReader.read(examples("tolerances.md", "csv").get(0))
                        .grades())
                .containsExactly("fine", "normal");
    }
}
