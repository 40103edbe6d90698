package io.geartrace.app.evaluate;

import io.geartrace.agent.config.FileOptions;
import io.geartrace.app.cli.TableOptions;
import io.geartrace.charts.report.Dossier;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code evaluate}, and the commands that go on from there, read and judge files. */
public final class DossierOptions {
    @Option(
            names = "--part",
            paramLabel = "SPEC.yaml",
            description = "A part specification. Of several, or of a folder, each judges the files of its part number.")
    private List<Path> parts = List.of();

    @Mixin
    private TableOptions tables;

    @Mixin
    private FileOptions reading;

    ZoneId zone() {
        return reading.zoneId();
    }

    Batch.Outcome judge(List<Path> paths, boolean forReport) {
        Tolerances tolerances = tables.tolerances();
        return new Batch(reading.settings(), Specifications.read(parts, tolerances), tolerances, forReport)
                .judge(paths);
    }

    /** One or more, each once. A file that is unreadable or holds no traces of a gear is refused: a mean without it could mislead. */
    public List<Dossier> gears(List<Path> paths) {
        Batch.Outcome outcome = judge(paths, true);
        if (!outcome.errors().isEmpty()) {
            throw new InputException(String.join("\n", outcome.errors()));
        }
        Map<String, Dossier> byId = new LinkedHashMap<>();
        for (Batch.Judged judged : outcome.judged()) {
            Dossier dossier = Objects.requireNonNull(judged.dossier());
            if (judged.evaluation().kind() != Evaluation.Kind.GEAR
                    || dossier.inspection().traces().isEmpty()) {
                throw new InputException(judged.name() + ": holds no traces of a gear");
            }
            byId.putIfAbsent(dossier.inspection().id(), dossier);
        }
        return List.copyOf(byId.values());
    }
}
