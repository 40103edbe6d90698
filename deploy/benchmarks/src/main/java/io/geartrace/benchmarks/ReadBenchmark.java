package io.geartrace.benchmarks;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One .mka file of 16 traces of 480 points with pitch, on one thread. Each step includes those before it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class ReadBenchmark {
    private final Tolerances tolerances = Tolerances.builtIn();
    private final Path file =
            Path.of(System.getProperty("java.io.tmpdir"), "geartrace-benchmark-" + UUID.randomUUID() + ".mka");

    @Setup
    public void writeFile() throws IOException {
        Files.write(file, SimulatedGear.good(Design.SPUR, 1).mka());
    }

    static void run() throws RunnerException {
        new Runner(new OptionsBuilder().include(ReadBenchmark.class.getName()).build()).run();
    }

    @Benchmark
    public byte[] bytes() throws IOException {
        return Files.readAllBytes(file);
    }

    @Benchmark
    public Inspection read() throws IOException {
        return Formats.read(bytes(), ReadSettings.NONE).get(0);
    }

    /** The compiler works on this much code for half a minute. */
    @Benchmark
    @Warmup(iterations = 10, time = 4)
    public Evaluation readAndEvaluate() throws IOException {
        return Metrology.evaluate(read(), null, tolerances);
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }
}
