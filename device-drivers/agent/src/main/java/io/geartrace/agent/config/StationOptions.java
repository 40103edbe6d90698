package io.geartrace.agent.config;

import io.geartrace.agent.folder.DataFiles;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.transfer.GaugeSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One station as a user describes it. The command line and the configuration file fill the same fields. */
public final class StationOptions {
    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station's name. Default: this machine's and the port's or folder's.")
    @Nullable
    String name;

    @Mixin
    WireOptions wire = new WireOptions();

    @Option(
            names = "--watch",
            paramLabel = "DIR",
            description = "Folder to take new files from; nothing in it is changed.")
    @Nullable
    Path watch;

    @Option(
            names = "--include",
            paramLabel = "PATTERN",
            description = "Take only files with such names, as in *.mka; may be repeated.")
    List<String> include = new ArrayList<>();

    @Option(
            names = "--quiet-after",
            paramLabel = "TIME",
            description = "Raise an alarm when the tester sends nothing for this long.")
    @Nullable
    String quietAfter;

    @Mixin
    ReadOptions read = new ReadOptions();

    @Option(
            names = "--symbol",
            paramLabel = "SYMBOL",
            description = "What a gauge's first channel measures, such as MdK; needs --part-number.")
    @Nullable
    String symbol;

    @Option(names = "--unit", paramLabel = "UNIT", description = "mm, um or inch, for a gauge that sends no unit.")
    @Nullable
    String unit;

    List<GaugeSetup.Channel> channels = List.of();

    public StationConfig station() {
        if (wire.endpoints() + (watch == null ? 0 : 1) != 1) {
            throw new InputException("a station needs exactly one of serial, tcp and watch");
        }
        if (name != null
                && (name.isBlank() || name.length() > 100 || name.chars().anyMatch(Character::isISOControl))) {
            throw new InputException("a station's name must be one line of 1 to 100 characters");
        }
        Source source = source();
        return new StationConfig(
                name != null ? name.strip() : defaultName(),
                source,
                read.settings(gaugeSetup()),
                wire.silence(),
                quietAfter == null ? null : Durations.parse(quietAfter, "quiet-after"));
    }

    private Source source() {
        if (watch != null) {
            wire.refuseForFolder();
            DataFiles.check(include);
            return new Source.Folder(watch.toAbsolutePath().normalize(), include);
        }
        if (!include.isEmpty()) {
            throw new InputException("include applies to a watched folder");
        }
        GaugeSetup gauge = gaugeSetup();
        List<Integer> numbers = gauge == null
                ? List.of()
                : gauge.channels().stream().map(GaugeSetup.Channel::channel).toList();
        return new Source.Wire(wire.endpoint(), wire.framing(numbers));
    }

    private @Nullable GaugeSetup gaugeSetup() {
        Optional<GaugeProtocol> protocol = wire.gauge();
        if (protocol.isEmpty()) {
            if (!channels.isEmpty() || symbol != null || unit != null) {
                throw new InputException("channels, symbol and unit apply to a gauge's protocol");
            }
            return null;
        }
        List<GaugeSetup.Channel> all = channels;
        if (all.isEmpty()) {
            if (symbol == null || read.part == null) {
                throw new InputException(
                        "a gauge must be told what it measures: give --part-number and --symbol, or 'channels' in a configuration file");
            }
            all = List.of(new GaugeSetup.Channel(1, read.part, symbol, null, unit, Limits.NONE, null));
        }
        var setup = new GaugeSetup(protocol.get().code(), all);
        Gauges.check(setup);
        return setup;
    }

    private String defaultName() {
        String place = watch != null
                ? watch.toAbsolutePath().normalize().toString()
                : wire.serial != null ? wire.serial : wire.tcp;
        return hostName().map(host -> host + "-").orElse("")
                + String.valueOf(place).replaceFirst(".*[/\\\\]", "");
    }

    /** Not by InetAddress, which asks a name server and can stall. */
    private static Optional<String> hostName() {
        try {
            return Optional.of(
                    Files.readString(Path.of("/proc/sys/kernel/hostname")).strip());
        } catch (IOException notLinux) {
            return Optional.ofNullable(System.getenv("COMPUTERNAME"));
        }
    }
}
