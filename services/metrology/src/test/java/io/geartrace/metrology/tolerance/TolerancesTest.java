package io.geartrace.metrology.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.tolerance.Confirmation;
import io.geartrace.model.tolerance.ToleranceTable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesTest {
    private static GearGeometry gear(double module, int teeth, double width) {
        return new GearGeometry(module, teeth, 20, 0, null, width, null, null, false);
    }

    private static ToleranceTable table(String csv) {
        return ToleranceTableReader.read(csv.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aTableOfALaterVersionOrInInchesIsRefused() {
        String rest = "code,works\nsymbol,class,limit\nFa,fine,3\n";

        assertThat(table("version,1\nunits,mm\n" + rest).grades()).containsExactly("fine");
        assertThatThrownBy(() -> table("version,2\n" + rest)).hasMessageContaining("version 1 only");
        assertThatThrownBy(() -> table("units,inch\n" + rest)).hasMessageContaining("limits in µm");
    }

    /** Worked by hand from the formulas; no printed table of these standards was at hand. */
    @ParameterizedTest
    @CsvSource({
        "iso-1328-1:1995, 5, 3, 30, 30, fp, 6",
        "iso-1328-1:1995, 5, 3, 30, 30, Fp, 19",
        "iso-1328-1:1995, 5, 3, 30, 30, Fa, 8",
        "iso-1328-1:1995, 5, 3, 30, 30, Fb, 8.5",
        "iso-1328-1:1995, 5, 2, 25, 20, Fa, 5",
        "agma-2015-1, A5, 2, 50, 20, Fp, 24",
        "agma-2015-1, 7, 5, 180, 20, fp, 18",
        "agma-2000, Q8, 2.54, 40, 25.4, Fr, 67.2",
        "agma-2000, 8, 2.54, 40, 25.4, Fb, 12.4",
        "iso-1328-2:2020, R44, 2, 50, 20, Fid, 72"
    })
    void formulas(
            String standard, String grade, double module, int teeth, double width, String symbol, double expected) {
        assertThat(Tolerances.builtIn()
                        .standard(standard)
                        .limits(gear(module, teeth, width), grade)
                        .get(symbol)
                        .amount())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "iso-1328-1:2013, 0.4, 50, 20",
        "iso-1328-1:2013, 2, 4, 20",
        "iso-1328-1:1995, 2, 50, 1001",
        "agma-2015-1, 40, 251, 100",
        "agma-2000, 60, 20, 100"
    })
    void nothingIsExtrapolated(String standard, double module, int teeth, double width) {
        assertThatThrownBy(() ->
                        Tolerances.builtIn().standard(standard).classLimits("6", Sizes.of(gear(module, teeth, width))))
                .hasMessageContaining("outside the range");
    }

    @Test
    void aPlantFillsAndReplacesCellsOfAStandard() {
        Standard din = Tolerances.builtIn()
                .with(table("code,din-3962\nsymbol,class,module_over,module_to,limit\nfHa,Q6,2,3.55,6\nFa,6,1,2,8.5\n"))
                .standard("din-3962");

        assertThat(din.limits(gear(3, 30, 20), "6").get("fHa"))
                .isEqualTo(new Tolerance(Limits.plusMinus(6), Provenance.STATED));
        assertThat(din.limits(gear(2, 30, 20), "6").get("fHa").amount()).isEqualTo(5);
        assertThat(din.limits(gear(1, 30, 20), "6").get("Fa").amount()).isEqualTo(8.5);
        assertThat(din.limits(gear(3, 30, 20), "6")).containsKey("Fb").doesNotContainKey("Fa");
    }

    @Test
    void startsAreCountedWithBothEndsIncluded() {
        Standard maker = Tolerances.builtIn()
                .with(table("code;maker\nsymbol;class;starts_from;starts_to;limit\nfe;A;2;3;4,5\n"))
                .standard("maker");

        assertThat(IntStream.rangeClosed(1, 4)
                        .filter(starts ->
                                !maker.limits(Sizes.ofModule(2, starts), "A").isEmpty()))
                .containsExactly(2, 3);
    }

    @Test
    void confirmationMakesUnconfirmedLimitsThePlantsOwn() {
        Standard agma = Tolerances.builtIn()
                .confirmed("agma-2000", new Confirmation("engineer", Instant.EPOCH))
                .standard("agma-2000");

        assertThat(Tolerances.builtIn()
                        .standard("agma-2000")
                        .limits(gear(2, 30, 20), "10")
                        .get("Fr")
                        .provenance())
                .isEqualTo(Provenance.UNCONFIRMED);
        assertThat(agma.limits(gear(2, 30, 20), "10").get("Fr").provenance()).isEqualTo(Provenance.STATED);
        assertThat(agma.confirmation().orElseThrow().describe()).isEqualTo("confirmed by engineer on 1970-01-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fHa,A,1,3,5/fHa,A,2,4,6 | line 4: its sizes overlap those of line 3",
                "fHa,A,1,3,5/fHa,B,1,3,4 | coarser class has the tighter limit",
                "fha,A,1,3,5 | line 3: unknown symbol 'fha'; did you mean 'fHa'?",
                "fHa,A,3,1,5 | line 3: a size range must run upward",
                "fHa,A,1,3, | line 3: give either a limit"
            })
    void aFaultyTableIsRefusedByLine(String rows, String message) {
        assertThatThrownBy(() ->
                        table("code,t\nsymbol,class,module_over,module_to,limit\n" + rows.replace('/', '\n') + "\n"))
                .hasMessageContaining(message);
    }
}
