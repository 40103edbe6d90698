package io.geartrace.app.installation;

import io.geartrace.formats.config.ConfigFile;
import io.geartrace.storage.Database;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which a command finds the installation. */
public final class InstallationOptions {
    private static final String DEFAULT_DIRECTORY = "geartrace-data";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder (default: ./" + DEFAULT_DIRECTORY + ").")
    private @Nullable Path data;

    @Option(names = "--config", paramLabel = "FILE", description = "The server's configuration, in YAML.")
    private @Nullable Path config;

    public Installation installation() {
        return installation(DEFAULT_DIRECTORY);
    }

    public Installation installation(String defaultDirectory) {
        ServerConfig settings = config == null ? ServerConfig.EMBEDDED : ConfigFile.read(config, ServerConfig.class);
        Path directory = data != null ? data : Path.of(Objects.requireNonNullElse(settings.data(), defaultDirectory));
        return new Installation(directory.toAbsolutePath().normalize(), settings);
    }

    public Path dataDirectory() {
        return installation().directory();
    }

    /** Opens the installation's database, and makes the installation if there is none yet. */
    public Database openDatabase() {
        Installation installation = installation();
        installation.create();
        return Database.open(installation.database());
    }

    /** The address at which users reach the web app. */
    public URI publicUrl() {
        Installation installation = installation();
        ServerConfig settings = installation.config();
        return installation
                .publicUrl()
                .orElseGet(() -> URI.create((settings.https() == null ? "http" : "https") + "://localhost:"
                        + Objects.requireNonNullElse(settings.port(), Installation.DEFAULT_PORT)));
    }
}
