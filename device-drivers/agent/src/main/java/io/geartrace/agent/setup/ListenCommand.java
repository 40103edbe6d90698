package io.geartrace.agent.setup;

import io.geartrace.agent.config.Durations;
import io.geartrace.agent.config.ReadOptions;
import io.geartrace.agent.config.WireOptions;
import io.geartrace.agent.framing.Framing;
import io.geartrace.agent.framing.ModemFraming;
import io.geartrace.agent.line.Line;
import io.geartrace.agent.line.Link;
import io.geartrace.agent.spool.Disk;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.ReadSettings;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Set-up help: the agent's own receivers and readers, with their findings printed and nothing sent on. */
@Command(
        name = "listen",
        sortOptions = false,
        description = "Show what a tester or gauge sends, guess its format, and say if the line's settings look wrong.")
public final class ListenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WireOptions wire;

    @Mixin
    private ReadOptions read;

    @Option(names = "--record", paramLabel = "FILE", description = "Record the line's bytes with their times.")
    private @Nullable Path record;

    @Option(names = "--replay", paramLabel = "FILE", description = "Listen to a recording instead of a line.")
    private @Nullable Path replay;

    @Option(
            names = "--save",
            paramLabel = "DIR",
            description = "Save each transfer as a file, for 'evaluate' or 'import'.")
    private @Nullable Path save;

    @Option(names = "--count", paramLabel = "N", description = "Stop after so many transfers.")
    private int count = Integer.MAX_VALUE;

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "Stop after this time, such as 30s. Default: at Ctrl-C.")
    private @Nullable String time;

    @Override
    public Integer call() {
        if (wire.endpoints() + (replay == null ? 0 : 1) != 1) {
            throw new InputException("listen needs exactly one of --serial, --tcp and --replay");
        }
        Framing framing = wire.framing(List.of(1));
        ReadSettings settings = read.settings(null);
        long nanos =
                time == null ? Long.MAX_VALUE : Durations.parse(time, "--for").toNanos();
        String source = replay != null ? replay.toString() : wire.endpoint().describe();
        makeSaveFolder();
        try (Link link = replay != null
                        ? Capture.replay(replay, wire.silence())
                        : wire.endpoint().open();
                BufferedWriter capture = openCapture()) {
            PrintWriter err = spec.commandLine().getErr();
            err.println("Listening on " + source + ", " + framing.code() + ". Nothing goes to GearTrace"
                    + (framing instanceof ModemFraming && replay == null
                            ? ", although the tester is told that its files arrived."
                            : "."));
            err.flush();
            listen(
                    capture == null ? link : Capture.record(link, capture, source + ", " + framing.code()),
                    framing,
                    settings,
                    nanos);
            return 0;
        } catch (IOException e) {
            throw new InputException(source + ": " + Disk.cause(e), e);
        }
    }

    private void listen(Link link, Framing framing, ReadSettings settings, long nanos) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        var tap = new Tap(link, out, wire.silence(), framing instanceof ModemFraming);
        var commentary = new Commentary(out, tap, settings, wire.gauge().orElse(null), save);
        long start = System.nanoTime();
        BooleanSupplier done = () -> commentary.count() >= count || System.nanoTime() - start >= nanos;
        try {
            framing.receive(new Line(tap, done), wire.silence(), commentary);
        } catch (IOException e) {
            if (!done.getAsBoolean() && !(e instanceof EOFException)) {
                throw e;
            }
        } finally {
            tap.endBurst();
        }
        if (commentary.count() == 0) {
            out.println(
                    "No transfer came. A tester usually needs a null-modem cable; one that waits for a receiver needs"
                            + " --protocol xmodem, and a gauge may need --poll.");
        }
    }

    private void makeSaveFolder() {
        try {
            if (save != null) {
                Files.createDirectories(save);
            }
        } catch (IOException e) {
            throw new InputException("--save " + save + ": " + Disk.cause(e), e);
        }
    }

    private @Nullable BufferedWriter openCapture() {
        try {
            return record == null ? null : Files.newBufferedWriter(record, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(record + " exists already; a recording never overwrites a file", e);
        } catch (IOException e) {
            throw new InputException(record + " cannot be written: " + Disk.cause(e), e);
        }
    }
}
