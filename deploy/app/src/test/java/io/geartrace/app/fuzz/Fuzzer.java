package io.geartrace.app.fuzz;

import io.geartrace.model.Coded;
import io.geartrace.model.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Jazzer's way in; {@code deploy/fuzz} runs it. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** Takes the target's name and the corpus folder, and puts the seeds there. */
    public static void fuzzerInitialize(String[] args) throws IOException, InterruptedException {
        target = Coded.parse(Target.class, args[0], "target");
        for (byte[] seed : Seeds.of(target)) {
            Files.write(Path.of(args[1], Sha256.of(seed)), seed);
            // Classes are instrumented as they load, which should not count as fuzzing time.
            target.feed(seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException, InterruptedException {
        target.feed(input);
    }
}
