package io.geartrace.app.hob;

import io.geartrace.app.cli.TextOrJson;
import io.geartrace.app.cli.UserFiles;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.hob.Certificate;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.pipeline.hob.Verification;
import io.geartrace.pipeline.hob.VerifyingKey;
import io.geartrace.storage.Database;
import io.geartrace.storage.hob.Certificates;
import io.geartrace.storage.hob.Registered;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Checks a hob certificate's signature, and whether it still holds.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:it is unchanged, and valid as far as can be known",
            "1:it is changed, withdrawn, superseded, or signed with an unknown key",
            "2:a file cannot be read"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The certificate's PDF.")
    private @Nullable Path file;

    @Option(
            names = "--key",
            paramLabel = "KEY.pem",
            description = "Checks against the issuer's public key instead of this installation.")
    private @Nullable Path key;

    @Option(names = "--public-key", description = "Prints this installation's public key, to hand to customers.")
    private boolean publicKey;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson output = TextOrJson.TEXT;

    @Mixin
    private InstallationOptions installation;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (publicKey == (file != null)) {
            throw new InputException("give either a certificate's PDF or --public-key");
        }
        if (file == null) {
            requireInstallation(installation, "");
            out.print(SigningKey.of(installation.dataDirectory()).verifying().pem());
            return 0;
        }
        Verification verification = verify(UserFiles.bytes(file));
        out.println(output == TextOrJson.JSON ? Json.pretty(verification) : text(verification));
        return verification.outcome().good() ? 0 : 1;
    }

    static void requireInstallation(InstallationOptions options, String otherWay) {
        if (!options.installation().exists()) {
            throw new InputException("there is no register of certificates in " + options.dataDirectory()
                    + "; name the issuer's data folder with --data" + otherWay);
        }
    }

    private Verification verify(byte[] pdf) {
        if (key != null) {
            VerifyingKey issuer = UserFiles.read(
                    key, bytes -> VerifyingKey.parse(Text.decode(bytes, null).content()));
            return Verification.of(pdf, issuer);
        }
        requireInstallation(installation, ", or its public key with --key");
        try (Database database = installation.openDatabase()) {
            return Verification.of(pdf, new Certificates(database));
        }
    }

    private String text(Verification verification) {
        String line = file + ": " + Wording.of(verification.outcome()).toUpperCase(Locale.ROOT) + ". "
                + verification.message();
        Registered registered = verification.registered();
        if (registered == null) {
            return line;
        }
        Certificate certificate = registered.certificate();
        return line + "\n  It finds hob " + Objects.requireNonNullElse(certificate.tool(), certificate.part()) + " "
                + certificate.verdict().code() + " for class " + certificate.requiredClass() + "; issued by "
                + certificate.issuedBy() + " at " + certificate.issuedAt() + ".";
    }
}
