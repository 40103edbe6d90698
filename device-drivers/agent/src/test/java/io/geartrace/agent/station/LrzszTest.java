package io.geartrace.agent.station;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.Bench;
import io.geartrace.agent.Samples;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.line.Ascii;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.testsupport.TestData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XMODEM and YMODEM against Debian's sx and sb, over a pseudo-terminal and a cable that damages bytes. */
class LrzszTest {
    @TempDir
    private Path folder;

    /** 34 kB are more than 256 short blocks, so their numbers wrap. */
    @ParameterizedTest
    @CsvSource({"xmodem-checksum, sx", "xmodem, sx", "xmodem-1k, sx -k", "ymodem, sb", "ymodem, sb -k"})
    void aDamagedLineStillGivesTheFileAndItsId(String protocol, String sender) throws Exception {
        byte[] content = Arrays.copyOf(SimulatedGear.good(Design.SPUR, 1).mka(), 34_001);
        Path file = Files.write(folder.resolve("gear.mka"), content);
        try (var pty = PseudoTerminal.open();
                Bench bench = bench(pty, protocol)) {
            // Outward: a byte of the first block flipped, one flipped later, one dropped. Back: an ACK dropped.
            var cable = new Cable(Set.of(40L, 9_000L), Set.of(20_000L), 12);
            assertThat(cable.run(pty, sender, file)).as("exit code").isZero();
            assertThat(cable.harmed).hasValue(4);

            assertThat(Bench.contents(bench.spool())).singleElement().satisfies(transfer -> {
                assertThat(transfer.fault()).isNull();
                assertThat(Bench.bytes(transfer)).isEqualTo(content);
                assertThat(transfer.id())
                        .isEqualTo(Transfer.of(
                                        "",
                                        Instant.EPOCH,
                                        Origin.LIVE,
                                        List.of(new RawFile("", content)),
                                        ReadSettings.NONE)
                                .id());
            });
        }
    }

    @Test
    void aBatchKeepsItsNamesAndExactSizes() throws Exception {
        byte[] endsLikePadding = Samples.ascii("x".repeat(127) + "\u001A");
        Path first = Files.write(folder.resolve("a.csv"), Samples.sheet(1));
        Path second = Files.write(folder.resolve("b.txt"), endsLikePadding);
        try (var pty = PseudoTerminal.open();
                Bench bench = bench(pty, "ymodem")) {
            assertThat(new Cable(Set.of(), Set.of(), -1).run(pty, "sb", first, second))
                    .isZero();
            assertThat(Bench.contents(bench.spool()))
                    .flatExtracting(Transfer::files)
                    .containsExactly(new RawFile("a.csv", Samples.sheet(1)), new RawFile("b.txt", endsLikePadding));
        }
    }

    private Bench bench(PseudoTerminal pty, String protocol) {
        return new Bench(
                        folder.resolve("spool"),
                        StationConfig.serial("tester", pty.path(), protocol).withSilence(Duration.ofMillis(400)))
                .listening();
    }

    private static final class Cable {
        final AtomicInteger harmed = new AtomicInteger();
        private final Set<Long> flipped;
        private final Set<Long> dropped;
        private final int droppedAck;

        Cable(Set<Long> flipped, Set<Long> dropped, int droppedAck) {
            this.flipped = flipped;
            this.dropped = dropped;
            this.droppedAck = droppedAck;
        }

        int run(PseudoTerminal pty, String command, Path... files) throws Exception {
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.set(0, TestData.program(words.get(0)).toString());
            Stream.of(files).forEach(file -> words.add(file.toString()));
            Process sender = new ProcessBuilder(words)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            ExecutorService wires = Executors.newFixedThreadPool(2);
            try {
                Future<?> outward = wires.submit(() -> outward(sender, pty));
                Future<?> back = wires.submit(() -> back(pty, sender));
                assertThat(sender.waitFor(Bench.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                        .as("the sender ends")
                        .isTrue();
                outward.cancel(true);
                back.cancel(true);
                return sender.exitValue();
            } finally {
                sender.destroyForcibly();
                wires.shutdownNow();
            }
        }

        private long outward(Process sender, PseudoTerminal pty) throws IOException {
            byte[] buffer = new byte[4096];
            long position = 0;
            for (int count; (count = sender.getInputStream().read(buffer)) > 0; ) {
                var passed = new ByteArrayOutputStream();
                for (int i = 0; i < count; i++, position++) {
                    if (flipped.contains(position) || dropped.contains(position)) {
                        harmed.incrementAndGet();
                    }
                    if (!dropped.contains(position)) {
                        passed.write(flipped.contains(position) ? buffer[i] ^ 0x20 : buffer[i]);
                    }
                }
                pty.write(passed.toByteArray());
            }
            return position;
        }

        private int back(PseudoTerminal pty, Process sender) throws IOException {
            int acks = 0;
            while (sender.isAlive()) {
                for (byte answer : pty.read(64, Duration.ofMillis(50))) {
                    if (answer == Ascii.ACK && ++acks == droppedAck) {
                        harmed.incrementAndGet();
                    } else {
                        sender.getOutputStream().write(answer);
                        sender.getOutputStream().flush();
                    }
                }
            }
            return acks;
        }
    }
}
