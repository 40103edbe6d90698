package io.geartrace.agent.config;

import io.geartrace.agent.spool.Disk;
import io.geartrace.formats.mapping.Mapping;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.ReadSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read what a tester's files leave open: their clock, code page and columns. */
public final class FileOptions {
    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Time zone of the tester's clock, such as Europe/Berlin. Default: this machine's.")
    @Nullable
    String zone;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Code page of files that are not Unicode, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for dates such as 01/02/2024.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Column mapping for a tester's own CSV or text export.")
    @Nullable
    Path mapping;

    public ReadSettings settings() {
        return settings(null, Header.EMPTY);
    }

    /** Checks each setting now, so that a slip shows at the start and not as a night's files in the quarantine. */
    ReadSettings settings(@Nullable GaugeSetup gauge, Header defaults) {
        return new ReadSettings(
                zoneId().getId(),
                encoding == null ? null : charset(encoding).name(),
                dateOrder == null ? null : Coded.parse(ReadSettings.DateOrder.class, dateOrder, "date-order"),
                mapping == null ? null : mappingText(mapping),
                gauge,
                defaults);
    }

    public ZoneId zoneId() {
        try {
            return zone == null ? ZoneId.systemDefault() : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InputException("zone '" + zone + "' is not a time zone such as Europe/Berlin or UTC", e);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("encoding '" + name + "' is not a code page such as windows-1252 or cp850", e);
        }
    }

    private static String mappingText(Path file) {
        try {
            String text = Text.decode(Files.readAllBytes(file), null).content();
            Mapping.parse(text);
            return text;
        } catch (InputException e) {
            throw e.in(file.toString());
        } catch (IOException e) {
            throw new InputException("the mapping " + file + " cannot be read: " + Disk.cause(e), e);
        }
    }
}
