package io.geartrace.app.hob;

import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.hob.PredictionSection;
import io.geartrace.formats.Formats;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code certify} predicts the profile of a gear. */
final class PredictionOptions {
    @Option(
            names = "--gear",
            paramLabel = "SPEC.yaml",
            description = "Predicts the profile that the hob cuts on this part, and judges it.")
    private @Nullable Path gear;

    @Option(
            names = "--cut",
            paramLabel = "FILE",
            description = "A measured gear that this hob cut, to compare with the prediction; may be repeated.")
    private List<Path> cut = List.of();

    @Option(names = "--turned-over", description = "The hob's left flank cuts the gear's right flank.")
    private boolean turnedOver;

    /** Absent where no gear is named. */
    @Nullable
    Prediction predict(HobResult hob, ReadSettings settings, Tolerances tolerances) {
        if (gear == null && cut.isEmpty()) {
            return null;
        }
        List<Inspection> gears = cut.stream()
                .flatMap(file -> UserFiles.read(file, bytes -> Formats.read(bytes, settings)).stream())
                .toList();
        return Prediction.of(
                hob,
                gear == null ? null : UserFiles.read(gear, PartSpecificationReader::read),
                gears,
                turnedOver,
                tolerances);
    }

    static String text(Prediction prediction, Display display) {
        var text = new StringJoiner("\n  ", "\n", "\n");
        text.add("Predicted profile of " + prediction.part() + ": "
                + Wording.of(prediction.verdict()).toUpperCase(Locale.ROOT));
        for (TraceResult profile : prediction.profiles()) {
            text.add(Objects.requireNonNull(profile.trace().flank()).code() + " flank, start "
                    + profile.trace().tooth() + ": "
                    + profile.characteristics().stream()
                            .filter(c -> c.limits().any() || c.achievedClass() != null)
                            .map(c -> c.symbol() + " " + display.value(c)
                                    + (c.limits().any()
                                            ? " (" + Wording.limits(c, display)
                                                    + (c.verdict().fails()
                                                            ? ", " + c.verdict().code()
                                                            : "") + ")"
                                            : ""))
                            .collect(Collectors.joining(", ")));
        }
        prediction.overlays().forEach(overlay -> text.add(PredictionSection.describe(overlay, display)));
        prediction.warnings().forEach(warning -> text.add("Warning: " + warning));
        return text.toString();
    }
}
