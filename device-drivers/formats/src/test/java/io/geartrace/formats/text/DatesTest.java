package io.geartrace.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.ReadSettings.DateOrder;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final Dates BERLIN = new Dates(ZoneId.of("Europe/Berlin"), null);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14T12:15:00Z", "2026-03-14 17:45+05:30", "2026-03-14T13:15:00.000+0100", "2026/03/14 13:15",
                        "14.03.26 13:15",
                "14/03/2026 13:15", "3/14/2026 1:15 PM", "14-Mar-26 13:15", "14. März 2026 13:15",
                        "March 14, 2026, 12:15 UTC"
            })
    void readsEachSpelling(String text) {
        assertThat(BERLIN.parse(text)).isEqualTo("2026-03-14T12:15:00Z");
    }

    @Test
    void needsAnOrderForADateThatHasTwoReadings() {
        assertThatThrownBy(() -> BERLIN.parse("01/02/2024")).hasMessageContaining("day or the month first");
        assertThat(BERLIN.orOrder(DateOrder.DAY_FIRST).parse("01/02/2024 12:00"))
                .isEqualTo("2024-02-01T11:00:00Z");
        assertThat(BERLIN.orOrder(DateOrder.MONTH_FIRST).parse("01/02/2024 12:00 am"))
                .isEqualTo("2024-01-01T23:00:00Z");
    }

    @Test
    void takesTheSystemsZoneWhereTheStationNamesNone() {
        assertThat(Dates.of(ReadSettings.NONE).zone()).isEqualTo(ZoneId.systemDefault());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30.02.2026",
                "2026-03-14 25:00",
                "2026-03-14 13:15 pm",
                "45000.5",
                "14.03.0026",
                "26-03-14",
                "soon"
            })
    void refusesWhatIsNoDate(String text) {
        assertThatThrownBy(() -> BERLIN.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(text);
    }
}
