package io.geartrace.agent.setup;

import io.geartrace.agent.framing.Inbox;
import io.geartrace.agent.spool.Disk;
import io.geartrace.formats.Formats;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Reply;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says of each transfer what GearTrace would make of it, and saves it if asked to. */
final class Commentary implements Inbox {
    private final PrintWriter out;
    private final Tap tap;
    private final ReadSettings settings;
    private final @Nullable GaugeProtocol gauge;
    private final @Nullable Path folder;
    private int count;

    Commentary(PrintWriter out, Tap tap, ReadSettings settings, @Nullable GaugeProtocol gauge, @Nullable Path folder) {
        this.out = out;
        this.tap = tap;
        this.settings = settings;
        this.gauge = gauge;
        this.folder = folder;
    }

    int count() {
        return count;
    }

    @Override
    public void accept(RawFile file, @Nullable String fault) throws IOException {
        tap.endBurst();
        count++;
        say("Transfer " + count + ": " + file.bytes().length + " bytes"
                + (file.name().isEmpty() ? "" : ", named " + file.name()));
        if (fault != null) {
            Formats.guess(file.bytes()).ifPresent(format -> say("  Format: " + format));
            say("  Faulty: " + fault);
        } else {
            try {
                (gauge != null ? readings(gauge, file.bytes()) : inspections(file.bytes()))
                        .forEach(line -> say("  " + line));
            } catch (InputException unreadable) {
                say("  Not readable: " + unreadable.getMessage());
            }
        }
        if (folder != null) {
            Path saved = folder.resolve(file.sha256().substring(0, 12) + (fault == null ? ".txt" : ".faulty.bak"));
            Disk.replace(saved, file.bytes());
            say("  Saved as " + saved);
        }
    }

    @Override
    public void answering(boolean answers) {
        if (!answers) {
            say("The gauge did not answer.");
        }
    }

    private Stream<String> inspections(byte[] bytes) {
        Optional<String> format = Formats.guess(bytes);
        List<String> gauges = Diagnosis.gauges(bytes);
        if (format.isEmpty() && !gauges.isEmpty()) {
            return Stream.of("This is a gauge's record: use --protocol " + String.join(" or ", gauges) + ".");
        }
        format.ifPresent(code -> say("  Format: " + code));
        return Formats.read(bytes, settings).stream()
                .limit(5)
                .map(inspection -> "Part " + inspection.part()
                        + (inspection.header().serial() == null
                                ? ""
                                : ", serial " + inspection.header().serial())
                        + ": " + inspection.traces().size() + " traces, "
                        + inspection.readings().size() + " readings");
    }

    private static Stream<String> readings(GaugeProtocol protocol, byte[] record) {
        return protocol.parse(new String(record, 0, record.length - 1, StandardCharsets.ISO_8859_1)).stream()
                .map(reply -> "Channel " + reply.channel() + ": " + words(reply));
    }

    private static String words(Reply reply) {
        if (reply instanceof Reply.Value value) {
            return value.number().toPlainString() + " " + Objects.requireNonNullElse(value.unit(), "(no unit)");
        }
        return "error " + ((Reply.Failure) reply).cause();
    }

    private void say(String line) {
        out.println(line.replaceAll("\\p{Cc}", "?"));
        out.flush();
    }
}
