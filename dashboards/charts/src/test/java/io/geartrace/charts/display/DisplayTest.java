package io.geartrace.charts.display;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
    private static final Display INCH = new Display(UnitSystem.INCH, Paper.LETTER, ZoneId.of("America/Chicago"));

    @Test
    void inchShowsLengthsInInchesAndDeviationsInTenths() {
        assertThat(INCH.quantity(25.4, Units.MILLIMETRE)).isEqualTo("1.00000 in");
        assertThat(INCH.quantity(-5.08, Units.MICROMETRE)).isEqualTo("−2.00 10⁻⁴ in");
        assertThat(INCH.quantity(20.0, Units.DEGREE)).isEqualTo("20.000°");
        assertThat(INCH.time(Instant.parse("2026-03-02T07:15:40Z"))).isEqualTo("2026-03-02 01:15:40 CST");
    }

    @ParameterizedTest
    @CsvSource({"7.04, 7.04", "6.96, 7.0", "7.0004, 7.0004", "-7.01, −7.01", "-0.01, 0.0", "8.26, 8.3"})
    void aFailingValueNeverLooksLikeItsLimit(double value, String shown) {
        var c = Characteristic.of("fHa", Nature.SIGNED, null, null, value, Units.MICROMETRE)
                .withLimits(Limits.plusMinus(7), "test", Provenance.STATED);

        assertThat(Display.DEFAULT.value(c)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"-7, 7, ±7.0", ", 7.25, ≤ 7.25", "0, , ≥ 0.0", "-4, 6, −4.0 … 6.0", ", , –"})
    void limitsReadAsOnADrawing(Double lower, Double upper, String shown) {
        assertThat(Display.DEFAULT.limits(new Limits(lower, upper), Units.MICROMETRE))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "5.08 to 12.7 mm, 5.08 to 12.7 mm [0.2 to 0.5 in]",
        "'Fa is -25.4 µm, of class 6.', 'Fa is -25.4 µm [−0.001 in], of class 6.'",
        "Part PN-10 mmx rises 2 µm/mm, Part PN-10 mmx rises 2 µm/mm"
    })
    void storedSentencesGainTheirInches(String stored, String shown) {
        assertThat(INCH.sentence(stored)).isEqualTo(shown);
        assertThat(Display.DEFAULT.sentence(stored)).isEqualTo(stored);
    }
}
