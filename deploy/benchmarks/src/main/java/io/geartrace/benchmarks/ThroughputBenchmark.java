package io.geartrace.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Files as fast as the agent takes them, until the last is in the archive, in InfluxDB and through SPC; then what they fill. */
final class ThroughputBenchmark {
    private ThroughputBenchmark() {}

    static void run(int count) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path data = scratch.path().resolve("data");
            int total;
            try (var service = new Service(data);
                    var shop = new Shop(scratch.path(), service)) {
                flow("warm-up", count / 2, service, shop);
                flow("measured", count, service, shop);
                Figures.print(
                        "Resident: serve %.0f MB, agent %.0f MB",
                        Program.residentMegabytes(service.process()), Program.residentMegabytes(shop.agent()));
                total = shop.sent();
                if (service.archived() != total) {
                    throw new IllegalStateException(
                            "the archive has " + service.archived() + " of " + total + " inspections");
                }
            }
            Figures.print("Bytes for each of %d inspections:", total);
            Figures.print("  SQL       %d", Files.size(data.resolve("geartrace.db")) / total);
            Figures.print("  Kafka     %d", Scratch.bytesIn(data.resolve("kafka")) / total);
            Figures.print(
                    "  InfluxDB  %d in its files and %d still in its write-ahead log",
                    Scratch.bytesIn(data.resolve("influxdb/data/geartrace/autogen")) / total,
                    Scratch.bytesIn(data.resolve("influxdb/wal")) / total);
        }
    }

    private static void flow(String name, int count, Service service, Shop shop)
            throws IOException, InterruptedException {
        List<ProcessHandle> processes = List.of(service.process(), shop.agent(), service.influxd());
        double[] before = processes.stream().mapToDouble(Program::cpuSeconds).toArray();
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            shop.send();
        }
        service.awaitRecorded(shop.sent());
        double seconds = Figures.secondsSince(start);
        double[] each = IntStream.range(0, before.length)
                .mapToDouble(i -> (Program.cpuSeconds(processes.get(i)) - before[i]) * 1000 / count)
                .toArray();
        Figures.print(
                "%s: %d inspections in %.1f s, %.0f a second; CPU for each: serve %.1f ms, agent %.1f ms, influxd %.1f ms",
                name, count, seconds, count / seconds, each[0], each[1], each[2]);
    }
}
