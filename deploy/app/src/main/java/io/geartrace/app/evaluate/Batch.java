package io.geartrace.app.evaluate;

import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.report.Dossier;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Pairing;
import io.geartrace.model.part.PartSpecification;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges many files on all cores, in the order given. Traces are not kept unless a report needs them, so years of files
 * fit in memory; the two halves of a pair are read again to be joined.
 */
record Batch(ReadSettings settings, Specifications specifications, Tolerances tolerances, boolean forReport) {
    /** What lies beside measurements in a folder, and is none. A file that is named is always read. */
    private static final Pattern NOT_DATA = Pattern.compile(
            ".*\\.(ya?ml|json|md|pdf|png|jpe?g|svg|zip)|(readme|licen[cs]e)(\\.txt)?|thumbs\\.db|desktop\\.ini");

    /** One inspection, found at {@code index} in {@code files}. */
    record Judged(
            List<Path> files,
            int index,
            Evaluation evaluation,
            @Nullable Geometry geometry,
            @Nullable Pairing pairing,
            @Nullable Dossier dossier) {
        String name() {
            return files.stream().map(Path::toString).collect(Collectors.joining(" + "));
        }
    }

    record Outcome(List<Judged> judged, List<String> errors) {}

    Outcome judge(List<Path> paths) {
        List<String> errors = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.addAll(
                        UserFiles.expand(path, name -> !NOT_DATA.matcher(name).matches()));
            } catch (InputException e) {
                errors.add(e.getMessage());
            }
        }
        List<Judged> judged = new ArrayList<>();
        Map<Pairing, Integer> waiting = new HashMap<>();
        for (Outcome outcome :
                Formats.bundle(files).parallelStream().map(this::judgeBundle).toList()) {
            errors.addAll(outcome.errors());
            for (Judged each : outcome.judged()) {
                Pairing half = each.pairing();
                Integer first = half == null ? null : waiting.remove(half.otherHalf());
                if (first != null) {
                    judged.set(first, join(judged.get(first), each));
                } else {
                    if (half != null) {
                        waiting.putIfAbsent(half, judged.size());
                    }
                    judged.add(each);
                }
            }
        }
        return new Outcome(judged, errors);
    }

    private Outcome judgeBundle(List<Path> bundle) {
        List<RawFile> raw;
        try {
            raw = raw(bundle);
        } catch (InputException e) {
            return new Outcome(List.of(), List.of(e.getMessage()));
        }
        try {
            List<Inspection> inspections = read(raw);
            return new Outcome(
                    IntStream.range(0, inspections.size())
                            .mapToObj(i -> judge(bundle, i, inspections.get(i), raw))
                            .toList(),
                    List.of());
        } catch (InputException e) {
            return new Outcome(List.of(), List.of(bundle.get(0) + ": " + e.getMessage()));
        }
    }

    private Judged join(Judged first, Judged second) {
        List<RawFile> firstRaw = raw(first.files());
        List<RawFile> secondRaw = raw(second.files());
        Inspection whole =
                read(firstRaw).get(first.index()).joinedWith(read(secondRaw).get(second.index()));
        return judge(
                Stream.concat(first.files().stream(), second.files().stream()).toList(),
                0,
                whole,
                Stream.concat(firstRaw.stream(), secondRaw.stream()).toList());
    }

    private Judged judge(List<Path> files, int index, Inspection inspection, List<RawFile> raw) {
        PartSpecification part = specifications.of(inspection);
        Dossier dossier = forReport ? Dossier.of(inspection, part, tolerances, raw) : null;
        Evaluation evaluation =
                dossier != null ? dossier.evaluation() : Metrology.evaluate(inspection, part, tolerances);
        return new Judged(files, index, evaluation, inspection.geometry(), inspection.pairing(), dossier);
    }

    private List<Inspection> read(List<RawFile> raw) {
        return Formats.read(Transfer.of("evaluate", Instant.now(), Origin.IMPORT, raw, settings));
    }

    private static List<RawFile> raw(List<Path> files) {
        return files.stream()
                .map(file -> new RawFile(String.valueOf(file.getFileName()), UserFiles.bytes(file)))
                .toList();
    }
}
