package io.geartrace.app.fuzz;

import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.app.serve.ServeOptions;
import io.geartrace.formats.Formats;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.spc.watch.SpcConfig;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.DeflaterOutputStream;
import picocli.CommandLine;

/** Targets for what the server reads. */
final class ServerInputs {
    private static InstallationOptions options;

    private ServerInputs() {}

    /** It is read and checked. Nothing starts, and no file or address that it names is opened. */
    static void configuration(byte[] input) throws IOException {
        Path file = Scratch.write("server.yaml", input);
        if (options == null) {
            options = CommandLine.populateCommand(new InstallationOptions(), "--config", file.toString());
        }
        Installation installation = options.installation();
        var unusedUrl = installation.publicUrl();
        var unusedDatabase = installation.database();
        var unusedPlan = new ServeOptions().plan(installation, null, null, false);
        Finite.check(Objects.requireNonNullElse(installation.config().spc(), SpcConfig.DEFAULT)
                .settings());
    }

    /** An envelope's content, compressed here, as no fuzzer gets past zlib's checksum. */
    static void envelope(byte[] input) throws IOException {
        var sealed = new ByteArrayOutputStream();
        sealed.writeBytes(new byte[] {'G', 'T', 'E', 1});
        try (var out = new DeflaterOutputStream(sealed)) {
            out.write(input);
        }
        Formats.read(Envelope.open(sealed.toByteArray()));
    }
}
