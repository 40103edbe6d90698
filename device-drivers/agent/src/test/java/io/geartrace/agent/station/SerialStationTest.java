package io.geartrace.agent.station;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.Bench;
import io.geartrace.agent.Samples;
import io.geartrace.agent.config.Source;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.framing.GaugeFraming;
import io.geartrace.agent.line.LineSettings;
import io.geartrace.agent.line.SerialEndpoint;
import io.geartrace.formats.Formats;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station on a real pseudo-terminal. Numbers are those of jSerialComm's issues in which users met each fault. */
class SerialStationTest {
    @TempDir
    private Path folder;

    @Test
    void textArrivesUnchangedWithItsPartAndTimeZone() throws Exception {
        byte[] wheel = TestData.bytes("klingelnberg/wheel.mka");
        ReadSettings berlin = ReadSettings.inZone(ZoneId.of("Europe/Berlin"));
        // 9: a pseudo-terminal opens by its own path.
        try (var pty = PseudoTerminal.open();
                Bench bench = bench(
                                StationConfig.serial("p40", pty.path(), "text").withSettings(berlin))
                        .listening()) {
            Sender.TEXT.send(pty, wheel);
            Sender.TEXT.send(pty, Samples.ascii("no reader takes this\n"));

            List<Transfer> transfers = bench.transfers(2);
            assertThat(Bench.bytes(transfers.get(0))).isEqualTo(wheel);
            assertThat(transfers).extracting(Transfer::fault).containsOnlyNulls();
            assertThat(transfers).extracting(Transfer::settings).containsOnly(berlin);
            assertThat(bench.spool().oldest(2, Long.MAX_VALUE, Duration.ZERO))
                    .extracting(entry -> entry.parcel().key())
                    .containsExactly(Formats.read(wheel, berlin).get(0).part(), Inspection.UNKNOWN_PART)
                    .doesNotHaveDuplicates();
        }
    }

    /** 399: an unplugged port still counts as open. 25: it is named by a link. */
    @Test
    void waitsForAMissingPortAndFollowsItThroughUnplugging() throws Exception {
        Path link = folder.resolve("adapter");
        try (Bench bench = bench(StationConfig.serial("tester", link, "text").withSilence(Duration.ofMinutes(5)))) {
            bench.troubled("no such port");
            try (var pty = PseudoTerminal.open(link)) {
                bench.listening();
                pty.write(Samples.ascii("half a fi"));
                pty.drain();
            }
            bench.troubled("no such port");
            try (var pty = PseudoTerminal.open(link)) {
                bench.listening();
                Sender.TEXT.send(pty, Samples.sheet(1));

                List<Transfer> transfers = bench.transfers(2);
                assertThat(transfers.get(0).fault()).contains("cut off after 9 bytes", "unplugged");
                assertThat(Bench.bytes(transfers.get(1))).isEqualTo(Samples.sheet(1));
            }
        }
    }

    @Test
    void waitsWhileAnotherProgramHasThePort() throws Exception {
        try (var pty = PseudoTerminal.open()) {
            Process holder = new ProcessBuilder(
                            TestData.program("flock").toString(),
                            "--no-fork",
                            pty.path().toString(),
                            "-c",
                            "echo held; read line")
                    .start();
            try {
                assertThat(holder.getInputStream().read()).isEqualTo('h');
                try (Bench bench = bench(StationConfig.serial("tester", pty.path(), "text"))) {
                    bench.troubled("busy");
                    holder.getOutputStream().close();
                    bench.listening();
                    Sender.TEXT.send(pty, Samples.sheet(1));
                    assertThat(Bench.bytes(bench.transfers(1).get(0))).isEqualTo(Samples.sheet(1));
                }
            } finally {
                holder.destroyForcibly();
            }
        }
    }

    @Test
    void aFullSpoolHoldsTheSenderUntilThereIsRoom() throws Exception {
        try (var pty = PseudoTerminal.open();
                Bench bench =
                        new Bench(folder, 100, StationConfig.serial("tester", pty.path(), "xmodem")).listening()) {
            Sender.XMODEM_1K.send(pty, Samples.sheet(1));
            CompletableFuture<Void> second = CompletableFuture.runAsync(() -> send(pty, Samples.sheet(2)));
            bench.troubled("takes no more");
            assertThat(second).isNotDone();

            bench.spool()
                    .remove(bench.spool().oldest(1, 1, Duration.ZERO).get(0).sequence());
            assertThat(second).succeedsWithin(Bench.PATIENCE);
            assertThat(Bench.contents(bench.spool())).extracting(Bench::bytes).containsExactly(Samples.sheet(2));
            bench.listening();
        }
    }

    /** The gauge's own 7E2 would be refused by a pseudo-terminal. */
    @Test
    void equalGaugeReadingsGetIdsOfTheirOwn() throws Exception {
        var setup = new GaugeSetup(
                "sylvac", List.of(new GaugeSetup.Channel(1, "PN-100", "MdK", null, "mm", Limits.NONE, null)));
        try (var pty = PseudoTerminal.open()) {
            var wire = new Source.Wire(
                    new SerialEndpoint(
                            pty.path().toString(), LineSettings.of(4800, "7E2", LineSettings.Flow.NONE, false)),
                    new GaugeFraming(Gauges.check(setup), List.of(1), Duration.ofHours(1)));
            var settings = new ReadSettings("UTC", null, null, null, setup, Header.EMPTY);
            try (Bench bench = bench(new StationConfig("bench", wire, settings, Bench.PATIENCE, null))) {
                assertThat(pty.read(2, Bench.PATIENCE)).isEqualTo(Samples.ascii("?\r"));
                pty.write(Samples.ascii("+065.120\r+065.120\r"));

                List<Transfer> transfers = bench.transfers(2);
                assertThat(transfers).extracting(Transfer::id).doesNotHaveDuplicates();
                assertThat(transfers)
                        .extracting(transfer ->
                                Formats.read(transfer).get(0).readings().get(0).value())
                        .containsExactly(65.12, 65.12);
            }
        }
    }

    private static void send(PseudoTerminal pty, byte[] file) {
        try {
            Sender.XMODEM_1K.send(pty, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Bench bench(StationConfig config) {
        return new Bench(folder.resolve("spool"), config);
    }
}
