package io.geartrace.agent;

import io.geartrace.model.InputException;
import io.geartrace.model.Software;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The {@code agent} command as a program of its own, for the tester's PC. */
public final class AgentMain {
    private static final int BAD_INPUT = 2;

    private AgentMain() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args.length == 0 ? new String[] {"--help"} : args));
    }

    static CommandLine commandLine() {
        var line = new CommandLine(new AgentCommand())
                .setCommandName("geartrace-agent")
                .setExpandAtFiles(false);
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec()
                        .mixinStandardHelpOptions(true)
                        .version("GearTrace agent " + Software.VERSION));
        line.setParameterExceptionHandler((mistake, given) -> refuse(line, mistake.getMessage() + "; see --help"));
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof InputException mistake) {
                return refuse(line, mistake.getMessage());
            }
            throw failure;
        });
        return line;
    }

    private static int refuse(CommandLine line, String message) {
        line.getErr().println(line.getCommandName() + ": " + message);
        line.getErr().flush();
        return BAD_INPUT;
    }
}
