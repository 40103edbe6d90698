package io.geartrace.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Public test files, read in place. Without them a test is skipped visibly, except in CI, where it fails. */
public final class TestData {
    private TestData() {}

    /** A file or folder below the test data folder, such as {@code klingelnberg/wheel.mka}. */
    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("geartrace.testData", "../shared/data"), relative)
                .normalize();
        require(Files.exists(path), "the optional test data " + path);
        return path;
    }

    public static byte[] bytes(String relative) {
        try {
            return Files.readAllBytes(path(relative));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of this project, such as {@code samples/gear.csv}. */
    public static Path project(String relative) {
        return Path.of(System.getProperty("geartrace.root", "."), relative);
    }

    /** A program on PATH, which {@code deploy/check} installs. */
    public static Path program(String name) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), "the program " + name);
        return found.orElseThrow();
    }

    private static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(what + " is missing, and CI may not skip");
        }
        Assumptions.assumeTrue(present, what + " is missing");
    }
}
