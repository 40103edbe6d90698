package io.geartrace.formats.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.formats.Formats;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records follow the makers' documented layouts; none was taken from a real gauge. */
class GaugesTest {
    private static final Map<String, String> SAMPLES = new TreeMap<>(Map.of(
            "mitutoyo", "01A+0000.123",
            "mux", "1 MW+00013.67 mm",
            "metro-mux", "V1: mm       +00012.345000",
            "sylvac", "+012.345",
            "mahr-opto", "+012.345 mm",
            "millimar", "1 +012.34 mm;2 ERR6",
            "heidenhain-nd", "+   12.3450    "));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mitutoyo       | 1 | mm   | 01A+0000.123                 | 0.123
            mitutoyo       | 3 | inch | 03A-001.0005                 | -25.4127
            mux            | 1 |      | 1 MW+00013.67 mm             | 13.67
            mux            | 4 |      | 4 MW -0000.500 inch          | -12.7
            metro-mux      | 8 | mm   | V8: inch +NG +00002.500000   | 63.5
            metro-mux      | 2 | mm   | 'V2:          -00000.012000' | -0.012
            sylvac         | 1 | mm   | ' 012.345'                   | 12.345
            sylvac-simplex | 1 | inch | -0.10000                     | -2.54
            mahr-opto      | 1 | mm   | +1.00000 inch                | 25.4
            mahr-opto      | 1 | mm   | -012.345                     | -12.345
            millimar       | 2 |      | 1 +001.00 mm;2 -012.50 um<=;ERR6 | -0.0125
            heidenhain-nd  | 1 |      | '-   5.23412  <A'            | -5.23412
            heidenhain-nd  | 1 | mm   | '+    2.0000 "  '            | 50.8
            """)
    void readsMillimetres(String protocol, int channel, String unit, String record, double millimetres) {
        Inspection inspection = read(protocol, record + "\r\n", channel(channel, "PN-100", "MdK", unit))
                .get(0);
        assertThat(inspection.part()).isEqualTo("PN-100");
        assertThat(inspection.header().measuredAt()).isEqualTo(Instant.EPOCH);
        assertThat(inspection.readings())
                .containsExactly(new Reading("MdK", null, null, null, millimetres, "mm", Limits.NONE, false, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mux           | 1 TO 999999.99 mm    | no gauge answered
            mux           | 2 MW+00013.67 mm     | channel 2 is not among
            mux           | 1 MW+00013.67 ft     | not mm, um or inch
            sylvac        | ERR3                 | ERR3 (out of range)
            sylvac        | 12.345               | is not laid out like
            mahr-opto     | ERR0                 | ERR0
            millimar      | 1 ERR6;2 +001.00 mm  | switched off
            millimar      | 1 +1.0 mm;1 +2.0 mm  | one channel twice
            heidenhain-nd | '+   12.3450 ?  '    | a fault
            mitutoyo      | 911                  | is not laid out like
            mitutoyo      | 01A+000.123          | is not laid out like
            mitutoyo      | 01A+00 0.123         | is not a number
            metro-mux     | V1:E1                | is not laid out like
            """)
    void anErrorReplyOrADamagedRecordIsNeverAReading(String protocol, String record, String cause) {
        assertThatThrownBy(() -> read(protocol, record + "\r", channel(1, "P", "MdK", "mm")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRecordCutAtAnyByteIsAnError() {
        SAMPLES.forEach((protocol, record) -> IntStream.rangeClosed(0, record.length())
                .forEach(at -> assertThatThrownBy(
                                () -> read(protocol, record.substring(0, at), channel(1, "P", "MdK", "mm")))
                        .hasMessageContaining("no line end")));
    }

    @Test
    void aFailedFeatureBesideAGoodOneHasNoValueAndEachPartItsOwnInspection() {
        List<Inspection> inspections = read(
                "millimar",
                "1 +065.12 mm;2 ERR2;3 +021.50 mm\r",
                channel(1, "A", "MdK", null),
                channel(2, "A", "Wk", null),
                channel(3, "B", "Wk", null));
        assertThat(inspections).extracting(Inspection::id).containsExactly("id", "id-1");
        assertThat(inspections.get(0).readings()).extracting(Reading::value).containsExactly(65.12, null);
        assertThat(inspections.get(0).readings().get(1).note()).contains("ERR2");
        assertThat(inspections.get(1).part()).isEqualTo("B");
    }

    @Test
    void aComparatorsReadingOnAnInchLimitStaysOnIt() {
        var channel = new GaugeSetup.Channel(1, "P", "MdK", null, "inch", new Limits(2.5635, 2.5657), 2.565);
        Reading reading =
                read("sylvac", "+0.00070\r", channel).get(0).readings().get(0);
        assertThat(reading.value())
                .isEqualTo(65.16878)
                .isEqualTo(reading.limits().upper());
    }

    @Test
    void runoutIsInMicrometresWhateverTheGaugeShows() {
        var channel = new GaugeSetup.Channel(1, "P", "Fr", null, "mm", Limits.atMost(0.03), null);
        assertThat(read("sylvac", "+000.021\r", channel).get(0).readings())
                .containsExactly(new Reading("Fr", null, null, null, 21.0, "um", Limits.atMost(30), false, null));
    }

    @Property(tries = 2000, seed = "11")
    void aMutatedRecordGivesAFiniteReadingOrAClearError(
            @ForAll @IntRange(max = 6) int sample,
            @ForAll @IntRange(max = 30) int at,
            @ForAll byte value,
            @ForAll boolean insert) {
        Map.Entry<String, String> chosen = List.copyOf(SAMPLES.entrySet()).get(sample);
        int place = at % chosen.getValue().length();
        String record = new StringBuilder(chosen.getValue())
                .replace(place, insert ? place : place + 1, Character.toString(value & 0xFF))
                .toString();
        try {
            assertThat(read(chosen.getKey(), record + "\r", channel(1, "P", "MdK", "mm"))
                            .get(0)
                            .readings()
                            .get(0)
                            .value())
                    .isFinite();
        } catch (InputException refused) {
            assertThat(refused.getMessage())
                    .containsAnyOf("record", "channel", "unit", "number")
                    .doesNotContainPattern("\\p{Cntrl}");
        }
    }

    private static GaugeSetup.Channel channel(int number, String part, String symbol, @Nullable String unit) {
        return new GaugeSetup.Channel(number, part, symbol, null, unit, Limits.NONE, null);
    }

    private static List<Inspection> read(String protocol, String record, GaugeSetup.Channel... channels) {
        var settings =
                new ReadSettings(null, null, null, null, new GaugeSetup(protocol, List.of(channels)), Header.EMPTY);
        var file = new RawFile("", record.getBytes(StandardCharsets.ISO_8859_1));
        return Formats.read(new Transfer("id", "bench", Instant.EPOCH, Origin.LIVE, List.of(file), settings, null));
    }
}
