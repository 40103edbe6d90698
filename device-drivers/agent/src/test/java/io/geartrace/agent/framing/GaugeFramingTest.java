package io.geartrace.agent.framing;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.framing.Script.Received;
import io.geartrace.formats.gauge.Gauges;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeFramingTest {
    private static final Duration HOURLY = Duration.ofHours(1);

    @Test
    void findsTheSameRecordsWhereverTheBytesAreSplit() {
        String stream = "SY233.1.0\r+012.345\r\n\r\n-000.002\rERR3\r";
        for (int at = 0; at <= stream.length(); at++) {
            var script = new Script().send(stream.substring(0, at)).pause(1500).send(stream.substring(at));
            assertThat(script.run(framing("sylvac", null, 1)))
                    .as("split at %d", at)
                    .containsExactly(record("+012.345\r"), record("-000.002\r"), record("ERR3\r"));
        }
    }

    @Test
    void aRecordThatBreaksOffIsAFaultAndNoiseIsNothing() {
        List<Received> records = new Script()
                .send("\0")
                .pause(2100)
                .send("+012.3")
                .pause(2100)
                .send("+012.345\r")
                .run(framing("sylvac", null, 1));
        assertThat(records).extracting(Received::text).containsExactly("+012.3", "+012.345\r");
        assertThat(records.get(0).fault()).startsWith("cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "mitutoyo, 1<CR>",
        "mux, 1",
        "metro-mux, 1",
        "sylvac, ?<CR>",
        "sylvac-simplex, _^",
        "mahr-opto, ?<CR>",
        "millimar, ?<CR>",
        "heidenhain-nd, <STX>"
    })
    void asksAsTheManualSays(String protocol, String request) {
        var script = new Script().answer().send("reply\r");
        script.run(framing(protocol, HOURLY, 1));
        assertThat(script.log).hasToString(request.replace("<CR>", "\r").replace("<STX>", "\u0002") + "@");
        assertThat(script.answered).containsExactly(true);
    }

    @Test
    void asksEachChannelInTurnAndReportsOneThatIsMute() {
        var script = new Script().pause(2100).answer().send("3 MW+00013.67 mm\r\n");
        assertThat(script.run(framing("mux", HOURLY, 1, 3))).containsExactly(record("3 MW+00013.67 mm\r"));
        assertThat(script.log).hasToString("13@");
        assertThat(script.answered).containsExactly(false);
    }

    @Test
    void equalReadingsAllCountButARepeatedErrorOnce() {
        var script = new Script();
        Stream.of("+1.0", "+1.0", "ERR0", "ERR0", "ERR0", "+1.0")
                .forEach(reply -> script.answer().send(reply + "\r"));
        assertThat(script.run(framing("sylvac", Duration.ZERO, 1)))
                .extracting(Received::text)
                .containsExactly("+1.0\r", "+1.0\r", "ERR0\r", "+1.0\r");
    }

    private static GaugeFraming framing(String protocol, @Nullable Duration poll, Integer... channels) {
        return new GaugeFraming(Gauges.protocol(protocol).orElseThrow(), List.of(channels), poll);
    }

    private static Received record(String text) {
        return new Received("", text, null);
    }
}
