package io.geartrace.benchmarks;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole processes, from the launcher on: {@code evaluate} until it ends, and {@code serve} until /health answers 200. */
final class StartBenchmark {
    private StartBenchmark() {}

    static void run(int runs) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path file = Files.write(
                    scratch.path().resolve("gear.mka"),
                    SimulatedGear.good(Design.SPUR, 1).mka());
            List<Double> seconds = new ArrayList<>();
            for (int i = 0; i < 5 * runs; i++) {
                long start = System.nanoTime();
                try (var evaluate = new Program(scratch.path().resolve("evaluate.log"), "evaluate", file.toString())) {
                    if (evaluate.awaitExit() > 1) {
                        throw new IllegalStateException(evaluate.awaitOutput(""));
                    }
                }
                seconds.add(Figures.secondsSince(start));
            }
            Figures.print(
                    "evaluate: median %.2f s, slowest %.2f s",
                    Figures.percentile(seconds, 0.5), Figures.percentile(seconds, 1));

            for (int i = 0; i < runs; i++) {
                long start = System.nanoTime();
                try (var service = new Service(scratch.path().resolve("data"))) {
                    Figures.print(
                            "serve on %s folder: ready in %.1f s, with %.1f s of CPU",
                            i == 0 ? "a new" : "the same",
                            Figures.secondsSince(start),
                            Program.cpuSeconds(service.process()));
                }
            }
        }
    }
}
