package io.geartrace.agent.config;

import io.geartrace.model.transfer.ReadSettings;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One tester or gauge.
 *
 * @param silence how long a sender may pause within a transfer, or a folder's file must stay the same
 * @param quietAfter how long the tester may send nothing before that is an alarm; null for ever
 */
public record StationConfig(
        String name,
        Source source,
        ReadSettings settings,
        Duration silence,
        @Nullable Duration quietAfter) {

    /** A serial port with the protocol's usual settings, in this machine's time zone. */
    public static StationConfig serial(String name, Path port, String protocol) {
        var options = new StationOptions();
        options.name = name;
        options.wire.serial = port.toString();
        options.wire.protocol = protocol;
        return options.station();
    }

    public static StationConfig folder(String name, Path folder) {
        var options = new StationOptions();
        options.name = name;
        options.watch = folder;
        return options.station();
    }

    public StationConfig withSettings(ReadSettings newSettings) {
        return new StationConfig(name, source, newSettings, silence, quietAfter);
    }

    public StationConfig withSilence(Duration newSilence) {
        return new StationConfig(name, source, settings, newSilence, quietAfter);
    }
}
