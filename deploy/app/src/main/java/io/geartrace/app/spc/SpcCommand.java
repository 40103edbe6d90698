package io.geartrace.app.spc;

import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.spc.StudyReport;
import io.geartrace.formats.study.ValueTable;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.ChartType;
import io.geartrace.spc.study.Studies;
import io.geartrace.spc.study.Study;
import io.geartrace.spc.study.StudyPlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Process studies of CSV files, on the live monitor's code. */
@Command(
        name = "spc",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Control charts, capability and alarms for a column of values.")
public final class SpcCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV with a value column and, optionally, a subgroup column.")
    private List<Path> files;

    @Option(
            names = "--chart",
            paramLabel = "CHART",
            description = "individuals, xbar-r, xbar-s, ewma or cusum (default: by subgroup size).")
    private @Nullable String chart;

    @Option(names = "--lsl", paramLabel = "X", description = "Lower tolerance limit.")
    private @Nullable Double lsl;

    @Option(names = "--usl", paramLabel = "X", description = "Upper tolerance limit.")
    private @Nullable Double usl;

    @Option(
            names = "--target",
            paramLabel = "X",
            description = "Target for Cpm (default: the middle of the tolerance).")
    private @Nullable Double target;

    @Option(
            names = "--baseline",
            paramLabel = "N",
            description = "Take limits and capability from the first N points or subgroups (default: all).")
    private @Nullable Integer baseline;

    @Option(
            names = "--exclude",
            split = ",",
            paramLabel = "N",
            description = "Points, counted from 1, that are shown but do not count.")
    private List<Integer> excluded = new ArrayList<>();

    @Option(
            names = "--center",
            paramLabel = "X",
            description = "A known mean, with --sigma, in place of learned limits.")
    private @Nullable Double center;

    @Option(names = "--sigma", paramLabel = "X", description = "A known standard deviation of single values.")
    private @Nullable Double sigma;

    @Option(
            names = "--bounded-at-zero",
            description =
                    "The values cannot be negative, as Fa or Fr: zero is no limit, and a skewed distribution is fitted.")
    private boolean boundedAtZero;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "normal (default), folded-normal, rayleigh, lognormal, weibull or auto.")
    private @Nullable String distribution;

    @Option(names = "--name", paramLabel = "TEXT", description = "What was measured, for messages.")
    private String name = "The value";

    @Option(names = "--unit", paramLabel = "TEXT", description = "Its unit, for messages and axes.")
    private String unit = "";

    @Mixin
    private Output output;

    @Mixin
    private WatchOptions watch;

    @Override
    public void run() {
        StudyPlan plan = plan();
        output.write(
                "Process study",
                files.stream()
                        .map(file -> UserFiles.read(file, bytes -> {
                            ValueTable table = ValueTable.series(bytes);
                            Study study = Studies.run(table.subgroups(), plan).withNotes(table.warnings());
                            return new Output.Result<>(
                                    String.valueOf(file.getFileName()),
                                    StudyJson.of(file.toString(), study),
                                    () -> StudyReport.blocks(study, Display.DEFAULT));
                        }))
                        .toList(),
                spec.commandLine().getOut());
    }

    private StudyPlan plan() {
        if (Stream.of(lsl, usl, target).anyMatch(number -> number != null && !Double.isFinite(number))) {
            throw new InputException("--lsl, --usl and --target must be numbers");
        }
        if (lsl != null && lsl.equals(usl)) {
            throw new InputException("--lsl and --usl are equal, which leaves no tolerance");
        }
        if ((center == null) != (sigma == null)) {
            throw new InputException("--center and --sigma go together");
        }
        var specification = new Specification(
                name, Units.label(unit), new Limits(lsl, usl), boundedAtZero ? Nature.MAGNITUDE : Nature.SIGNED);
        ChartType type = chart == null ? null : Coded.parse(ChartType.class, chart, "--chart");
        return new StudyPlan(
                specification,
                watch.settings(type),
                distribution == null
                        ? specification.family()
                        : Coded.parse(Family.class, distribution, "--distribution"),
                type,
                baseline,
                Set.copyOf(excluded),
                center == null || sigma == null ? null : new StudyPlan.Standard(center, sigma),
                target);
    }
}
