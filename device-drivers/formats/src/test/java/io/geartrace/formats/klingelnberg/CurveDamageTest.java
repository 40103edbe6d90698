package io.geartrace.formats.klingelnberg;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.Read;
import io.geartrace.model.inspection.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveDamageTest {
    private final String wheel = Read.data("klingelnberg/wheel.mka");

    private String withLine(int number, UnaryOperator<String> change) {
        List<String> lines = new ArrayList<>(wheel.lines().toList());
        lines.set(number - 1, change.apply(lines.get(number - 1)));
        return String.join("\n", lines) + "\n";
    }

    private List<String> warningsOfRepaired(String damaged) {
        Inspection read = Read.one(damaged);
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFields("id", "warnings", "traces")
                .isEqualTo(Read.one(wheel));
        assertThat(read.traces()).isEqualTo(Read.one(wheel).traces());
        return read.warnings();
    }

    @Test
    void readsLabelsWhoseUmlautsHaveSwallowedTheNextCharacter() {
        assertThat(warningsOfRepaired(wheel.replaceAll("[äöüßØ].", "?"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 15, 18, 24, 25, 28, 36})
    void repairsALostColonWithAWarning(int line) {
        assertThat(warningsOfRepaired(withLine(line, text -> text.replace(".: ", ".? "))))
                .singleElement()
                .asString()
                .startsWith("line " + line + ": the colon");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '-37.094      -30.585' | '-37.094  ~   -30.585'  | 139
            '-37.094      -30.585' | '-37.094x      -30.585' | 139
            '        3.607'        | '        ä3.607'        | 139
            '4.365        9.497'   | '4.365#   ?   9.497'    | 345
            """)
    void passesOverStrayCharactersBetweenNumbersWithAWarning(String piece, String replacement, int line) {
        assertThat(warningsOfRepaired(edit(wheel, piece, replacement)))
                .singleElement()
                .asString()
                .startsWith("line " + line)
                .contains("stray");
    }

    @Test
    void takesAnUndefinedValueThatCouldBeAReadingAtTheEndsOnly() {
        // Line 139 holds a true reading of 0.000.
        assertThat(warningsOfRepaired(wheel.replace("-2147483.648", "0.000")))
                .singleElement()
                .asString()
                .contains("UNDEFINED is 0");
        assertThat(warningsOfRepaired(edit(wheel, "UNDEFINED -2147483.648", "UNDEFINED -21.648")))
                .singleElement()
                .asString()
                .contains("-21.648");
    }

    @Test
    void readsAFileWhoseBlanksAnEditorHasSqueezed() {
        assertThat(Read.one(wheel.replaceAll(" +", " ")).traces())
                .isEqualTo(Read.one(wheel).traces());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -37.094             | 37.094             | line 139: the value 37.094 of lead 44 left has lost or gained
            -37.094             | ?37.094            | line 139: the value 37.094 of lead 44 left has lost or gained
            -37.094             | -37094             | line 139: the value -37094
            -37.094             | -37.0?4            | line 177: lead 44 left has more than its 480 values
            -37.094             | -37..94            | line 139: a value of lead 44 left is not a number
            '44 links / 480'    | '44 links / 481'   | line 183: lead 44 left has 480 of its 481 values
            '44 links / 480'    | '44 links / 468'   | line 177:
            '44 links / 480'    | '44 links / 999999' | line 137: the count of values must be a whole number from 2 to 100000
            '44 links'          | '54 links'         | line 137: the tooth must be
            '1 rechts'          | '44 links'         | line 183: lead 44 left already stands on line 137
            'Werte  x='         | 'Werte  z='        | line 137: a profile head stands in a lead block
            '4.365        9.497' | '4.365        9.597' | line 345: Fp of tooth 6 is not the running sum
            '9.497      -5.759' | '9.497      -5.159' | line 401: Fr of tooth 6 differs
            49.5206             | 495206             | line 332
            'UNITS     mm'      | 'UNITS     inch'   | line 5: UNITS is 'inch'
            '[Grad]..: 20'      | '[Grad]..: 21'     | line 39: code 45 states a roll length of 5.552 mm
            '[mm]....: 15'      | '[mm]....: 1S'     | line 29: in code 26, the value '1S' is not a number
            '  26  :'           | '  2?  :'          | line 29
            '  214 :'           | '  24 :'           | line 125: code 24 differs from the same code on line 27
            'FHAL:7 : -7'       | 'FHAL:7  -7'       | line 56
            'in Durchmesser'    | 'in Wälzweg'       | line 34: code 40
            09.05.26            | 09.15.26           | line 14: there is no such date
            """)
    void refusesWhatIsAmbiguousByItsLine(String piece, String replacement, String message) {
        Read.refusal(edit(wheel, piece, replacement)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {29, 137, 150, 234, 332, 338, 360, 396, 447, 500})
    void refusesAFileThatHasLostALine(int line) {
        Read.refusal(withLine(line, text -> "")).hasMessageStartingWith("line ");
    }

    @ParameterizedTest
    @ValueSource(ints = {137, 150, 332, 360, 447, 500})
    void refusesAFileWithALineTwice(int line) {
        Read.refusal(withLine(line, text -> text + "\n" + text)).hasMessageStartingWith("line ");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 136, 137, 160, 233, 278, 331, 360, 392, 420, 448, 552})
    void refusesAFileThatEndsAfterALine(int lines) {
        Read.refusal(wheel.lines().limit(lines).collect(Collectors.joining("\n", "", "\n")))
                .hasMessageContaining("cut off");
    }

    @Test
    void refusesAFileWithoutItsBeginningOrSentTwice() {
        Read.refusal(wheel.substring(3000)).hasMessageContaining("beginning");
        Read.refusal(wheel + wheel).hasMessageContainingAll("line 554", "second file");
        Read.refusal(wheel.substring(0, 20_000) + wheel).hasMessageContaining("second file");
    }
}
