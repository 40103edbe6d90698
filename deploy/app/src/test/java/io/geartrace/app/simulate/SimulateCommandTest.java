package io.geartrace.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.Run;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.transfer.ReadSettings;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    @TempDir
    private Path folder;

    private Run simulate(String options) {
        return Run.of(Stream.concat(Stream.of("simulate", "--out", folder), Stream.of(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format sheet",
                "--format mka --helix-angle -25",
                "--class 4 --module 6 --teeth 17 --face-width 60 --helix-angle 15",
                "--kind hob"
            })
    void partsWithNoFaultConform(String options) throws IOException {
        List<String> files = simulate(options + " --count 3").out().lines().toList();
        assertThat(files).hasSize(3);
        for (String file : files) {
            Evaluation evaluation = Metrology.evaluate(
                    Formats.read(Files.readAllBytes(Path.of(file)), ReadSettings.NONE)
                            .get(0),
                    null,
                    Tolerances.builtIn());
            assertThat(evaluation.verdict()).isEqualTo(Verdict.CONFORMING);
            assertThat(evaluation.simulated()).isTrue();
            assertThat(evaluation.findings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--fault bent=3 | a gear's faults are",
                "--fault helix=0,04 | write decimals with a point",
                "--fault taper=NaN | is not a number",
                "--fault damage-left=10,31 | no tooth 31",
                "--teeth 3 | between 12 and 1000",
                "--format mka --rolling | need --format sheet",
                "--count 0 | 1 or more"
            })
    void aMistakeIsNamedAndNothingIsWritten(String options, String cause) {
        Run run = simulate(options);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Timeout(60)
    void aPseudoTerminalCarriesTheSameBytesAsTheFile() throws Exception {
        byte[] file = Files.readAllBytes(Path.of(simulate("--seed 9").out().strip()));
        Path link = folder.resolve("tty");
        var sending = CompletableFuture.supplyAsync(() -> Run.of("simulate", "--seed", 9, "--pty", link, "--pause", 0));
        await().until(() -> Files.exists(link));
        try (var port = new DataInputStream(new FileInputStream(link.toFile()))) {
            byte[] received = new byte[file.length + 1];
            port.readFully(received);
            assertThat(received).startsWith(file).endsWith(4);
        }
        assertThat(sending.get().exit()).isZero();
    }
}
