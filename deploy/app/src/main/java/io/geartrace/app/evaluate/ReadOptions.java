package io.geartrace.app.evaluate;

import io.geartrace.formats.text.Text;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.ReadSettings;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a station's configuration would say about its files. */
public final class ReadOptions {
    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Time zone of clock times that name none, such as Europe/Berlin (default: this computer's).")
    private @Nullable String zone;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Code page of text that is not UTF-8, such as windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a date such as 01/02/2026.")
    private @Nullable String dateOrder;

    @Option(
            names = "--mapping",
            paramLabel = "MAP.yaml",
            description = "The column mapping of a tester's own CSV or text export.")
    private @Nullable Path mapping;

    public ZoneId zone() {
        try {
            return zone == null ? ZoneId.systemDefault() : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InputException("--zone '" + zone + "' is not a time zone such as Europe/Berlin", e);
        }
    }

    public ReadSettings settings() {
        return new ReadSettings(
                zone().getId(),
                encoding,
                dateOrder == null ? null : Coded.parse(ReadSettings.DateOrder.class, dateOrder, "--date-order"),
                mapping == null
                        ? null
                        : UserFiles.read(
                                mapping, bytes -> Text.decode(bytes, null).content()),
                null,
                Header.EMPTY);
    }
}
