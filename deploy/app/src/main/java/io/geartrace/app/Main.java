package io.geartrace.app;

import io.geartrace.agent.AgentCommand;
import io.geartrace.app.backup.BackupCommand;
import io.geartrace.app.backup.RestoreCommand;
import io.geartrace.app.demo.DemoCommand;
import io.geartrace.app.diagnose.CompareCommand;
import io.geartrace.app.diagnose.DiagnoseCommand;
import io.geartrace.app.evaluate.EvaluateCommand;
import io.geartrace.app.evaluate.SizeCommand;
import io.geartrace.app.evaluate.ToleranceCommand;
import io.geartrace.app.hob.CertifyCommand;
import io.geartrace.app.hob.VerifyCommand;
import io.geartrace.app.hob.WithdrawCommand;
import io.geartrace.app.importing.ImportCommand;
import io.geartrace.app.serve.ServeCommand;
import io.geartrace.app.simulate.SimulateCommand;
import io.geartrace.app.spc.GaugeStudyCommand;
import io.geartrace.app.spc.SpcCommand;
import io.geartrace.app.user.UserCommand;
import io.geartrace.model.InputException;
import io.geartrace.model.Software;
import io.geartrace.storage.StorageException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code geartrace} command. Results go to standard output, all else to standard error. */
@Command(
        name = "geartrace",
        description = "Gear inspection and metrology data system.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        versionProvider = Main.Version.class)
public final class Main {
    /** The exit code for a user's mistake. */
    public static final int BAD_INPUT = 2;
    /** The exit code for a fault of ours, apart from 1, which is a verdict. */
    private static final int INTERNAL_ERROR = 70;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            AgentCommand.class,
            EvaluateCommand.class,
            ToleranceCommand.class,
            SizeCommand.class,
            CertifyCommand.class,
            VerifyCommand.class,
            WithdrawCommand.class,
            SpcCommand.class,
            GaugeStudyCommand.class,
            DiagnoseCommand.class,
            CompareCommand.class,
            SimulateCommand.class,
            ImportCommand.class,
            UserCommand.class,
            BackupCommand.class,
            RestoreCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                args));
    }

    /** Runs one command and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        var line = new CommandLine(new Main());
        commandsFor(args).forEach(line::addSubcommand);
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setParameterExceptionHandler((mistake, given) -> {
            err.println("geartrace: " + mistake.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof InputException || failure instanceof StorageException) {
                err.println("geartrace: " + failure.getMessage());
                return BAD_INPUT;
            }
            failure.printStackTrace(err);
            return INTERNAL_ERROR;
        });
        int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
        out.flush();
        err.flush();
        return code;
    }

    /** Only the named command where there is one: reading every command's options would slow each start. */
    private static List<Class<?>> commandsFor(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"GearTrace " + Software.VERSION};
        }
    }
}
