package io.geartrace.formats;

import io.geartrace.formats.aqdef.AqdefFormat;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.formats.klingelnberg.CurveFormat;
import io.geartrace.formats.klingelnberg.ResultFormat;
import io.geartrace.formats.mapping.Mapping;
import io.geartrace.formats.sheet.TraceSheetFormat;
import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.zeiss.GearProFormat;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Pairing;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads whatever a station delivers. The content decides the format, never the name. */
public final class Formats {
    /** The first that recognises a file reads it. */
    private static final List<Format> FORMATS = List.of(
            new ResultFormat(), new CurveFormat(), new AqdefFormat(), new GearProFormat(), new TraceSheetFormat());

    private Formats() {}

    /**
     * The inspections in a transfer: at least one, with ids from the transfer and the station's defaults applied.
     *
     * @throws InputException with the line and the cause; it names the file only where the transfer has several
     */
    public static List<Inspection> read(Transfer transfer) {
        long size =
                transfer.files().stream().mapToLong(file -> file.bytes().length).sum();
        if (size > Transfer.MAX_BYTES) {
            throw new InputException(
                    "the file has " + size + " bytes, and at most " + Transfer.MAX_BYTES + " are read");
        }
        List<Inspection> found = transfer.settings().gauge() != null ? Gauges.read(transfer) : readFiles(transfer);
        List<Inspection> inspections = new ArrayList<>(found.size());
        for (Inspection inspection : found) {
            inspections.add(inspection
                    .withId(inspection.id().isEmpty() ? transfer.inspectionId(inspections.size()) : inspection.id())
                    .withHeader(inspection.header().orElse(transfer.settings().defaults())));
        }
        return List.copyOf(inspections);
    }

    /** The inspections in one file that came by no station. */
    public static List<Inspection> read(byte[] bytes, ReadSettings settings) {
        return read(Transfer.of("", Instant.EPOCH, Origin.IMPORT, List.of(new RawFile("", bytes)), settings));
    }

    /** The code of the format that these bytes seem to be in, whole or not. */
    public static Optional<String> guess(byte[] bytes) {
        return recognise(Text.decode(bytes, null)).map(Format::code);
    }

    /** Groups files that can only be read together; every other file is a group of its own. The order is kept. */
    public static List<List<Path>> bundle(List<Path> files) {
        return Bundles.of(files);
    }

    /** Whether a group from {@link #bundle} still lacks the file that goes with it. */
    public static boolean lacksPartner(List<Path> bundle) {
        return Bundles.lacksPartner(bundle);
    }

    /** Joins the halves of each {@link Pairing}, in the place and under the id of the earlier. The rest stay as they are. */
    public static List<Inspection> pair(List<Inspection> inspections) {
        List<Inspection> joined = new ArrayList<>();
        Map<Pairing, Integer> waiting = new HashMap<>();
        for (Inspection inspection : inspections) {
            Pairing pairing = inspection.pairing();
            Integer partner = pairing == null ? null : waiting.remove(pairing.otherHalf());
            if (partner != null) {
                joined.set(partner, joined.get(partner).joinedWith(inspection));
                continue;
            }
            if (pairing != null) {
                waiting.putIfAbsent(pairing, joined.size());
            }
            joined.add(inspection);
        }
        return joined;
    }

    private static List<Inspection> readFiles(Transfer transfer) {
        ReadSettings settings = transfer.settings();
        var all = new Source(
                transfer.files().stream()
                        .map(file -> new Source.File(file.name(), Text.decode(file.bytes(), settings.encoding())))
                        .toList(),
                settings);
        Mapping mapping = settings.mapping() == null ? null : Mapping.parse(settings.mapping());
        Optional<Format> joint = mapping != null || all.files().size() == 1
                ? Optional.empty()
                : all.files().stream()
                        .flatMap(file -> recognise(file.text()).stream())
                        .filter(Format::readsFilesTogether)
                        .findFirst();
        if (joint.isPresent()) {
            return readAs(joint.get(), all);
        }
        List<Inspection> inspections = new ArrayList<>();
        for (Source.File file : all.files()) {
            inspections.addAll(all.within(
                    file,
                    text -> readAs(mapping != null ? mapping : choose(text), new Source(List.of(file), settings))));
        }
        return pair(inspections);
    }

    private static Optional<Format> recognise(Text text) {
        return FORMATS.stream().filter(format -> format.recognises(text)).findFirst();
    }

    private static Format choose(Text text) {
        return recognise(text).orElseThrow(() -> unknown(text));
    }

    private static InputException unknown(Text text) {
        Lines lines = text.lines();
        if (!lines.next()) {
            return new InputException("the file is empty");
        }
        String start = text.start(1000);
        if (start.startsWith("PK\3\4")) {
            return new InputException("the file is a workbook or a ZIP archive; save it as CSV, or unpack it");
        }
        if (start.chars()
                                .filter(c -> Character.isISOControl(c) && !Text.isBlank((char) c))
                                .count()
                        * 20
                > start.length()) {
            return new InputException(
                    "the file is not text; if it came over a serial line, check the baud rate and parity");
        }
        return lines.fault("a file that begins with " + Text.quote(lines.line()) + " is in no known format ("
                + FORMATS.stream().map(Format::code).collect(Collectors.joining(", "))
                + "); its beginning may be lost, or it needs a mapping");
    }

    /** An assumed code page is worth a warning only where it has touched a name. */
    private static List<Inspection> readAs(Format format, Source source) {
        List<Inspection> inspections = format.read(source);
        List<String> assumed = source.files().stream()
                .flatMap(file -> Stream.ofNullable(file.text().warning()))
                .toList();
        return assumed.isEmpty()
                ? inspections
                : inspections.stream()
                        .map(each -> hasPlainNames(each) ? each : each.withWarnings(assumed))
                        .toList();
    }

    private static boolean hasPlainNames(Inspection inspection) {
        return Text.isAscii(inspection.header().toString())
                && inspection.readings().stream().allMatch(reading -> Text.isAscii(reading.symbol() + reading.unit()));
    }
}
