package io.geartrace.app.importing;

import io.geartrace.agent.config.ReadOptions;
import io.geartrace.agent.folder.DataFiles;
import io.geartrace.agent.spool.Disk;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.web.access.AdminToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Loads old files through a running server. */
@Command(
        name = "import",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Load a folder of old files into a running GearTrace. It raises no alarms, resumes where it stopped, and adds nothing twice.")
public final class ImportCommand implements Callable<Integer> {
    private static final String TOKEN_VARIABLE = "GEARTRACE_TOKEN";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder, with all below it.")
    private Path folder;

    @Mixin
    private InstallationOptions installation;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The server. Default: the configuration's, else http://localhost:8080.")
    private @Nullable String url;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description =
                    "File with an API token. Default: " + TOKEN_VARIABLE + ", else the data folder's admin.token.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--include",
            paramLabel = "PATTERN",
            description = "Take only files with such names, as in *.mka; may be repeated.")
    private List<String> include = new ArrayList<>();

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station under which the files are archived. Default: import.")
    private String station = "import";

    @Mixin
    private ReadOptions read;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Where the progress is noted. Default: in ~/.local/state/geartrace.")
    private @Nullable Path journalFile;

    @Option(names = "--again", description = "Offer every file again, as after a restore of the server.")
    private boolean again;

    @Override
    public Integer call() throws InterruptedException {
        ReadSettings settings = read.settings(null);
        Path root;
        DataFiles.Listing listing;
        try {
            root = folder.toRealPath();
            listing = new DataFiles(include).list(root, null);
        } catch (IOException e) {
            throw new InputException(folder + ": " + Disk.cause(e), e);
        }
        URI server = server();
        String token = token();
        PrintWriter out = spec.commandLine().getOut();
        listing.unreachable().forEach(out::println);
        var progress = new Progress(
                spec.commandLine().getErr(), onTerminal(), listing.files().size());
        try (var journal = new Journal(journalFile != null ? journalFile : defaultJournal(server, token), again)) {
            var uploader = new Uploader(server, token, Duration.ofSeconds(1));
            try {
                new FolderImport(root, station, settings, uploader, journal, progress).run(listing.files());
            } finally {
                progress.summarise(out, listing.passedOver());
            }
        }
        return progress.anyRefused() || !listing.unreachable().isEmpty() ? ExitCode.USAGE : ExitCode.OK;
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Java 17 has no isTerminal; a wrong guess only puts carriage returns in a log.
    private static boolean onTerminal() {
        return System.console() != null;
    }

    private URI server() {
        if (url == null) {
            return installation.publicUrl();
        }
        if (!url.matches("https?://([\\p{Alnum}.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?/?")
                || URI.create(url).getHost() == null
                || URI.create(url).getPort() > 65_535) {
            throw new InputException("--url must look like http://HOST:PORT");
        }
        return URI.create(url.replaceFirst("/$", ""));
    }

    private String token() {
        String token = tokenFile == null ? System.getenv(TOKEN_VARIABLE) : null;
        Path file = tokenFile != null ? tokenFile : installation.dataDirectory().resolve(AdminToken.FILE);
        try {
            token = (token != null
                            ? token
                            : Text.decode(Files.readAllBytes(file), null).content())
                    .strip();
        } catch (IOException e) {
            throw new InputException(
                    "no API token in " + file + ", as " + Disk.cause(e)
                            + "; give --data DIR or --token-file FILE, or set " + TOKEN_VARIABLE,
                    e);
        }
        if (!token.matches("\\p{Graph}+")) {
            throw new InputException("the API token must be one word, with nothing around it");
        }
        return token;
    }

    /** A server that is set up anew at the same address has a new token, and so gets a journal of its own. */
    private static Path defaultJournal(URI server, String token) {
        String state = System.getenv("XDG_STATE_HOME");
        Path base = state != null && !state.isBlank()
                ? Path.of(state)
                : Path.of(System.getProperty("user.home"), ".local", "state");
        return base.resolve("geartrace").resolve("import-" + Sha256.id(server.toString(), token) + ".journal");
    }
}
