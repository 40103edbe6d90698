package io.geartrace.benchmarks;

import java.util.Objects;

/** Runs one benchmark by its name. All data is simulated, and all traffic stays on loopback. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        String name = args.length > 0 ? args[0] : "";
        Integer size = args.length > 1 ? Integer.valueOf(args[1]) : null;
        switch (name) {
            case "read" -> ReadBenchmark.run();
            case "start" -> StartBenchmark.run(Objects.requireNonNullElse(size, 3));
            case "throughput" -> ThroughputBenchmark.run(Objects.requireNonNullElse(size, 6_000));
            case "latency" -> LatencyBenchmark.run(Objects.requireNonNullElse(size, 200));
            case "pages" -> PageBenchmark.run(Objects.requireNonNullElse(size, 100_000));
            case "soak" -> SoakBenchmark.run(Objects.requireNonNullElse(size, 20));
            default -> {
                System.err.println("Usage: deploy/benchmarks/run read | start [RUNS] | throughput [INSPECTIONS]"
                        + " | latency [ALARMS] | pages [INSPECTIONS] | soak [MINUTES]");
                System.exit(2);
            }
        }
        System.exit(0);
    }
}
