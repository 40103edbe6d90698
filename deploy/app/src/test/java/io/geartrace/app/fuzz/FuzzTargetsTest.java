package io.geartrace.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.testsupport.TestData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the fuzz targets working, and replays every input that once broke a parser. */
class FuzzTargetsTest {
    @Test
    void aResultThatIsNoNumberIsAFinding() {
        assertThatThrownBy(() -> Finite.check(Map.of("Fa", Double.NaN))).hasMessage("/Fa is NaN");
    }

    @ParameterizedTest
    @EnumSource
    void takesASeedAndSurvivesEveryEarlierFinding(Target target) throws Exception {
        assertThat(Seeds.made(target))
                .allSatisfy(seed -> assertThat(target.feed(seed)).isTrue());
        int taken = 0;
        for (byte[] seed : Seeds.of(target)) {
            taken += target.feed(seed) ? 1 : 0;
        }
        assertThat(taken).as("seeds that reach beyond the first check").isPositive();

        Path findings = TestData.project("deploy/app/src/test/fuzz/" + target.code());
        try (Stream<Path> files = Files.isDirectory(findings) ? Files.list(findings) : Stream.empty()) {
            assertThat(files).allSatisfy(file -> target.feed(Files.readAllBytes(file)));
        }
    }
}
