package io.geartrace.app.simulate;

import io.geartrace.model.InputException;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes simulated inspections to files, or sends them down a pseudo-terminal as a tester would. */
@Command(
        name = "simulate",
        description = "Makes simulated inspections of gears or hobs with physical faults.",
        sortOptions = false)
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the files here.")
    private @Nullable Path out;

    @Option(names = "--count", paramLabel = "N", description = "How many parts. Default: ${DEFAULT-VALUE}.")
    private int count = 1;

    @Option(
            names = "--pty",
            paramLabel = "LINK",
            description = "Send them over a pseudo-terminal with this name, for 'agent --serial LINK'.")
    private @Nullable Path link;

    @Option(
            names = "--protocol",
            paramLabel = "text|xmodem|xmodem-1k",
            description = "On the pseudo-terminal. Default: text.")
    private String protocol = "text";

    @Option(names = "--pause", paramLabel = "SECONDS", description = "Before each transfer. Default: ${DEFAULT-VALUE}.")
    private double pause = 10;

    @Mixin
    private PartOptions parts;

    @Override
    public Integer call() throws InterruptedException {
        if (count < 1 || !(pause >= 0)) {
            throw new InputException("--count must be 1 or more, and --pause 0 or more");
        }
        if (out != null && link == null) {
            write(parts.files(), out);
        } else if (link != null && out == null) {
            send(parts.files(), link);
        } else {
            throw new InputException("give either --out DIR or --pty LINK");
        }
        return 0;
    }

    private void write(IntFunction<byte[]> files, Path folder) {
        try {
            Files.createDirectories(folder);
            for (int number = 1; number <= count; number++) {
                spec.commandLine()
                        .getOut()
                        .println(Files.write(folder.resolve(parts.fileName(number)), files.apply(number)));
            }
        } catch (IOException e) {
            throw new InputException("cannot write to the folder " + folder + ": " + e, e);
        }
    }

    private void send(IntFunction<byte[]> files, Path name) throws InterruptedException {
        Sender sender = switch (protocol.toLowerCase(Locale.ROOT)) {
            case "text" -> Sender.TEXT;
            case "xmodem" -> Sender.XMODEM;
            case "xmodem-1k" -> Sender.XMODEM_1K;
            default -> throw new InputException("--protocol '" + protocol + "' is not one of text, xmodem, xmodem-1k");
        };
        try (var line = PseudoTerminal.open(name)) {
            spec.commandLine().getErr().println("A simulated tester is on " + line.path() + ".");
            for (int number = 1; number <= count; number++) {
                Thread.sleep(Math.round(1000 * pause));
                sender.send(line, files.apply(number));
                spec.commandLine().getOut().println("sent " + parts.fileName(number));
            }
            line.drain();
        } catch (IOException e) {
            throw new InputException("cannot send on " + name + ": " + e, e);
        }
    }
}
