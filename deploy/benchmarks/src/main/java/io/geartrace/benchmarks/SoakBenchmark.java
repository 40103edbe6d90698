package io.geartrace.benchmarks;

import java.io.IOException;

/** Resident memory, minute by minute, at ten inspections a second with the floor board fetched once a second. */
final class SoakBenchmark {
    private static final int TURNS_A_MINUTE = 600;

    private SoakBenchmark() {}

    static void run(int minutes) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create();
                var service = new Service(scratch.path().resolve("data"));
                var shop = new Shop(scratch.path(), service)) {
            long start = System.nanoTime();
            for (int turn = 1; turn <= minutes * TURNS_A_MINUTE; turn++) {
                Shop.awaitTurn(start, turn);
                shop.send();
                if (turn % 10 == 0) {
                    service.get("/");
                }
                if (turn % TURNS_A_MINUTE == 0) {
                    Figures.print(
                            "%4.0f s: %5d sent, %5d recorded; serve %.0f MB, influxd %.0f MB, agent %.0f MB",
                            Figures.secondsSince(start),
                            shop.sent(),
                            service.recorded(),
                            Program.residentMegabytes(service.process()),
                            Program.residentMegabytes(service.influxd()),
                            Program.residentMegabytes(shop.agent()));
                }
            }
            service.awaitRecorded(shop.sent());
            Figures.print("%d of %d are in the archive", service.archived(), shop.sent());
        }
    }
}
