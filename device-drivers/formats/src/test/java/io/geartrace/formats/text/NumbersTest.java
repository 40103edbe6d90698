package io.geartrace.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(tries = 2000, seed = "754")
    void scansTheSameDoubleAsTheJdk(
            @ForAll @LongRange(min = -99_999_999_999_999_999L, max = 99_999_999_999_999_999L) long digits,
            @ForAll @IntRange(max = 18) int decimals) {
        String text = BigDecimal.valueOf(digits, decimals).toPlainString();

        assertThat(Numbers.scan(text)).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1.2.3", "1e", "1e999", "NaN", "Infinity", "0x10", "1d", "1f", "1 2", "--1"})
    void knowsWhatIsNoNumber(String text) {
        assertThat(Numbers.scan(text)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT | -.013      | -0.013
            POINT | 1,234.5    | 1234.5
            POINT | 1 234      | 1234
            POINT | 1,234      | NaN
            POINT | −１２.５    | -12.5
            COMMA | 1.234,5    | 1234.5
            COMMA | 2,5E+0002  | 250
            COMMA | 1.234      | NaN
            """)
    void readsGroupedThousandsOnlyWhereTheyLeaveNoDoubt(DecimalMark mark, String cell, double value) {
        assertThat(Double.valueOf(mark.scan(cell))).isEqualTo(Double.valueOf(value));
    }
}
