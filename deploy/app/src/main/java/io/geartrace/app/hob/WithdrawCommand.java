package io.geartrace.app.hob;

import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.storage.Database;
import io.geartrace.storage.hob.Certificates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "withdraw",
        description = "Withdraws a hob certificate for good. It stays in the register.",
        sortOptions = false)
public final class WithdrawCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NUMBER", description = "The certificate's number.")
    private String number;

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "TEXT",
            description = "Whoever verifies the certificate will read this.")
    private String reason;

    @Option(names = "--by", paramLabel = "NAME", description = "Who withdraws it (default: your user name).")
    private String user = System.getProperty("user.name");

    @Mixin
    private InstallationOptions installation;

    @Override
    public void run() {
        VerifyCommand.requireInstallation(installation, "");
        try (Database database = installation.openDatabase()) {
            new Certificates(database).withdraw(number, user, reason);
        }
        spec.commandLine().getOut().println("Certificate " + number + " is withdrawn.");
    }
}
