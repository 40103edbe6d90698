package io.geartrace.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.geartrace.app.Run;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    @TempDir
    private Path folder;

    @Test
    void loadsAFolderOnceAndNamesWhatItCannotRead() throws IOException {
        Plant plant = Plant.shared();
        Api api = plant.api();
        Path old = Files.createDirectories(folder.resolve("old/2019"));
        for (int number = 1; number <= 3; number++) {
            Files.write(old.resolve(number + ".csv"), sheet("imported", number));
        }
        Files.write(old.resolveSibling("copy.csv"), sheet("imported", 1));
        String undated =
                new String(sheet("imported-undated", 4), StandardCharsets.UTF_8).replaceFirst("measured_at.*\\R", "");
        Files.setLastModifiedTime(
                Files.writeString(old.resolve("undated.csv"), undated),
                FileTime.from(Instant.parse("2019-05-06T07:08:09Z")));
        Files.writeString(old.resolve("notes.txt"), "not a measurement\n");
        Files.writeString(old.resolve("report.pdf"), "%PDF");

        Run first = run(api.address(), "--data", plant.directory());
        assertThat(first.exit()).as(first.err()).isEqualTo(2);
        assertThat(first.out())
                .contains("notes.txt: line 1")
                .containsIgnoringWhitespaces(
                        "Sent: 4 files with 4 inspections",
                        "Already there: 1 file",
                        "Unreadable: 1 file",
                        "Passed over: 1 file");
        assertThat(first.err()).contains("#] 6 of 6 files");
        api.awaitTotal("/api/v1/inspections?part=imported", 3);
        api.awaitTotal("/api/v1/inspections?part=imported-undated", 1);
        assertThat(api.json("/api/v1/inspections?part=imported-undated")
                        .at("/items/0/measuredAt")
                        .asText())
                .isEqualTo("2019-05-06T07:08:09Z");

        // With the journal and without it.
        Files.delete(old.resolve("notes.txt"));
        for (Run second : List.of(
                run(api.address(), "--data", plant.directory()),
                run(api.address(), "--data", plant.directory(), "--again"))) {
            assertThat(second.exit()).isZero();
            assertThat(second.out()).containsIgnoringWhitespaces("Sent: 0 files", "Already there: 5 files");
        }
        assertThat(api.total("/api/v1/inspections?part=imported")).isEqualTo(3);

        Run stranger =
                run(api.address(), "--token-file", Files.writeString(folder.resolve("token"), "wrong"), "--again");
        assertThat(stranger.err()).contains("does not accept the token");
    }

    @Test
    void goesOnWhereItStoppedAndWaitsForABusyServer() throws IOException, InterruptedException {
        Path old = Files.createDirectory(folder.resolve("old"));
        for (int number = 1; number <= 12; number++) {
            Files.writeString(old.resolve(number + ".csv"), "file " + number);
        }
        Files.writeString(old.resolve("pair.dfd"), "description");
        Files.writeString(old.resolve("pair.dfx"), "values");
        List<Transfer> taken = new ArrayList<>();
        var room = new AtomicInteger(5);
        var busy = new AtomicInteger();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/api/v1/inspections", exchange -> {
            Transfer transfer = Envelope.open(exchange.getRequestBody().readAllBytes());
            int status = busy.getAndDecrement() > 0 ? 503 : room.getAndDecrement() > 0 ? 202 : 401;
            if (status == 202) {
                taken.add(transfer);
            }
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
        Path token = Files.writeString(folder.resolve("token"), "token\n");
        try {
            assertThat(run(address, "--token-file", token).out()).contains("Not reached");
            assertThat(taken).hasSize(5);

            room.set(100);
            busy.set(1);
            assertThat(run(address, "--token-file", token).exit()).isZero();
            assertThat(taken).hasSize(13).extracting(Transfer::id).doesNotHaveDuplicates();
            assertThat(taken).extracting(Transfer::origin).containsOnly(Origin.IMPORT);
            assertThat(taken)
                    .filteredOn(transfer -> transfer.files().size() == 2)
                    .hasSize(1);

            busy.set(100);
            assertThatThrownBy(() -> new Uploader(address, "token", Duration.ZERO).send(taken.get(0)))
                    .hasMessageContaining("run the import again later");
        } finally {
            server.stop(0);
        }
    }

    private static byte[] sheet(String part, int seed) {
        return SimulatedGear.good(new Design(part, 2, 30, 20, 0, 20, 7), seed)
                .measuredBy(Plan.STANDARD.withPoints(160))
                .traceSheet();
    }

    private Run run(URI server, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "import",
                                folder.resolve("old"),
                                "--url",
                                server,
                                "--journal",
                                folder.resolve("journal")),
                        Stream.of(options))
                .toArray());
    }
}
