package io.geartrace.agent.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.forward.Broker;
import io.geartrace.agent.framing.TextFraming;
import io.geartrace.agent.line.TcpEndpoint;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentFileTest {
    private static final String HEAD = "kafka: {bootstrap: 'broker:9092'}\nspool: spool\nstations:\n";

    @TempDir
    private Path folder;

    @Test
    void readsManyStationsWithTheirDefaults() throws IOException {
        AgentConfig config = read("""
                kafka: {bootstrap: "a:9092,b:9092", user: shop, password: 'se"cret', properties: {linger.ms: 20}}
                spool: spool
                spool_limit_mb: 5
                zone: Europe/Berlin
                stations:
                  - {name: p40, serial: COM3, protocol: xmodem, baud: 115200, flow: RTS/CTS, quiet_after: 1.5h, machine: H1}
                  - {name: p26, tcp: "10.0.0.7:4001", end: eot, silence: 500ms, zone: UTC, encoding: cp850}
                  - {name: zeiss, watch: results, include: ["*.txt"], date_order: month-first}
                  - name: bench
                    serial: COM4
                    protocol: sylvac
                    poll: 30s
                    part: PN-100
                    channels: [{symbol: MdK, unit: mm, lower: 65.1, upper: 65.15, master: 65}]
                """);

        assertThat(config.spool()).isEqualTo(folder.resolve("spool"));
        assertThat(config.spoolLimit()).isEqualTo(5_000_000);
        assertThat(config.kafka().properties())
                .containsEntry("linger.ms", "20")
                .containsEntry("security.protocol", "SASL_PLAINTEXT")
                .hasEntrySatisfying(
                        "sasl.jaas.config",
                        line -> assertThat(line).endsWith("username=\"shop\" password=\"se\\\"cret\";"));
        assertThat(config.toString()).doesNotContain("cret");
        List<StationConfig> stations = config.stations();
        assertThat(stations)
                .extracting(station -> station.source().describe())
                .containsExactly(
                        "COM3 115200 8N1 rts-cts, xmodem",
                        "tcp 10.0.0.7:4001, text",
                        "folder " + folder.resolve("results"),
                        "COM4 4800 7E2, sylvac");
        assertThat(stations)
                .extracting(station -> station.settings().zone())
                .containsExactly("Europe/Berlin", "UTC", "Europe/Berlin", "Europe/Berlin");
        assertThat(stations.get(0).quietAfter()).isEqualTo(Duration.ofMinutes(90));
        assertThat(stations.get(0).settings().defaults().machine()).isEqualTo("H1");
        assertThat(stations.get(1).source())
                .isEqualTo(new Source.Wire(
                        new TcpEndpoint("10.0.0.7", 4001), new TextFraming(TextFraming.End.EOT, false)));
        assertThat(stations)
                .extracting(station -> station.silence().toMillis())
                .containsExactly(2000L, 500L, 2000L, 2000L);
        assertThat(stations.get(2).settings().dateOrder()).isEqualTo(ReadSettings.DateOrder.MONTH_FIRST);
        assertThat(stations.get(3).settings().gauge().channels())
                .containsExactly(new GaugeSetup.Channel(1, "PN-100", "MdK", null, "mm", new Limits(65.1, 65.15), 65.0));
    }

    @Test
    void readsLimitsWithLeadingZerosAndNamesWithSeparateAccents() throws IOException {
        ReadSettings settings = read(HEAD + """
                          - {name: a, serial: COM1, protocol: sylvac, part: Ho\u0308he, machine: Fra\u0308se,
                             channels: [{symbol: Fr, unit: um, lower: -010, upper: 025}]}
                        """).stations().get(0).settings();

        assertThat(settings.gauge().channels().get(0).limits()).isEqualTo(new Limits(-10.0, 25.0));
        assertThat(settings.defaults().part()).isEqualTo("H\u00F6he");
        assertThat(settings.defaults().machine()).isEqualTo("Fr\u00E4se");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {name: a, serial: COM1, buad: 9600}                        | did you mean 'baud'
            {name: a}                                                  | station 'a': a station needs exactly one of
            {name: a, serial: COM1, watch: x}                          | exactly one of
            {name: a, serial: COM1, protocol: kermit}                  | 'kermit' is not one of text, xmodem
            {name: a, serial: COM1, protocol: xmodem, frame: 7E1}      | needs 8 data bits
            {name: a, serial: COM1, protocol: ymodem, flow: xon-xoff}  | cannot use xon-xoff
            {name: a, serial: COM1, frame: 9X1}                        | such as 8N1
            {name: a, serial: COM1, silence: 2}                        | not a time with its unit
            {name: a, serial: COM1, poll: 1s}                          | poll applies to gauges
            {name: a, serial: COM1, zone: Berlin}                      | not a time zone
            {name: a, tcp: host}                                       | not HOST:PORT
            {name: a, tcp: 'host:1', baud: 9600}                       | set them on the device server
            {name: a, watch: x, protocol: text}                        | do not apply to a watched folder
            {name: a, watch: x, include: ['[']}                        | malformed
            {name: a, watch: x, mapping: none.yaml}                    | none.yaml cannot be read
            {name: a, watch: x, mapping: agent.yaml}                   | 'kafka'
            {name: a, serial: COM1, protocol: mux}                     | must be told what it measures
            {name: a, serial: COM1, protocol: mitutoyo, part: P, channels: [{symbol: MdK}]} | needs a 'unit'
            {name: a, serial: COM1}, {name: a, serial: COM2}           | two stations are called 'a'
            {name: a, serial: COM1}, {name: b, serial: COM1}           | have the same source
            """)
    void namesTheFileAndTheCauseOfAMistake(String stations, String words) {
        assertThatThrownBy(() -> read(HEAD + "  [" + stations + "]"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("agent.yaml").toString())
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"acks, the agent's own", "ssl.trustore.location, not a property"})
    void refusesKafkaPropertiesThatAreUnsafeOrMisspelled(String name, String words) {
        assertThatThrownBy(() -> new Broker("broker:9092", Map.of(name, "0"))).hasMessageContaining(words);
    }

    private AgentConfig read(String yaml) throws IOException {
        return AgentFile.read(Files.writeString(folder.resolve("agent.yaml"), yaml), null, null);
    }
}
