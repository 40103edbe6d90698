package io.geartrace.app.fuzz;

import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The only folder that targets touch; each process has its own. */
final class Scratch {
    private static Path root;

    private Scratch() {}

    static Path path(String name) throws IOException {
        if (root == null) {
            root = Files.createTempDirectory(
                    Files.createDirectories(TestData.project("deploy/app/target/fuzz/scratch")), null);
        }
        return root.resolve(name);
    }

    /** As a new file, since ext4 flushes one that is overwritten. */
    static Path write(String name, byte[] content) throws IOException {
        Path file = path(name);
        if (!Files.deleteIfExists(file)) {
            Files.createDirectories(file.getParent());
        }
        return Files.write(file, content);
    }
}
