package io.geartrace.app.spc;

import io.geartrace.spc.study.ChartType;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.spc.watch.SpcSettings;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The live monitor's settings, as options. */
final class WatchOptions {
    @Option(
            names = "--near-limit",
            paramLabel = "SHARE",
            description = "Warn past this share of the way to a limit (default 0.8).")
    private @Nullable Double nearLimit;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "Raise drift once a reject may come within N points (default 50).")
    private @Nullable Integer horizon;

    @Option(
            names = "--clear-after",
            paramLabel = "N",
            description = "End an episode after N quiet points (default 10).")
    private @Nullable Integer clearAfter;

    @Option(
            names = "--false-alarm-rate",
            paramLabel = "RATE",
            description = "Rule alarms per point of a stable process (default 0.003).")
    private @Nullable Double falseAlarmRate;

    @Option(
            names = "--rules",
            split = ",",
            paramLabel = "RULE",
            description =
                    "Rules that mark points: nelson, western-electric, none, beyond-limits,"
                            + " run, trend, alternation, two-of-three, four-of-five, stratification, mixture, spread, ewma, cusum (default: all).")
    private @Nullable List<String> rules;

    @Option(
            names = "--alarm-rules",
            split = ",",
            paramLabel = "RULE",
            description = "Rules whose signals always raise an alarm (default: ewma or cusum if that is the chart).")
    private @Nullable List<String> alarmRules;

    @Option(
            names = "--run-length",
            paramLabel = "N",
            description = "Points on one side (default 9; 8 for western-electric).")
    private @Nullable Integer runLength;

    @Option(names = "--trend-length", paramLabel = "N", description = "Points rising or falling (default 6).")
    private @Nullable Integer trendLength;

    @Option(names = "--alternation-length", paramLabel = "N", description = "Points alternating (default 14).")
    private @Nullable Integer alternationLength;

    @Option(
            names = "--mixture-on-both-sides",
            arity = "1",
            paramLabel = "true|false",
            description = "Whether mixture needs points on both sides (default true).")
    private @Nullable Boolean mixtureOnBothSides;

    @Option(names = "--ewma-lambda", paramLabel = "X", description = "Weight of the newest point (default 0.2).")
    private @Nullable Double ewmaLambda;

    @Option(names = "--ewma-width", paramLabel = "X", description = "Width of the EWMA's limits (default 3).")
    private @Nullable Double ewmaWidth;

    @Option(names = "--ewma-steady-state", description = "Give the EWMA's limits their final width from the start.")
    private boolean ewmaSteadyState;

    @Option(names = "--cusum-k", paramLabel = "X", description = "Allowance in standard errors (default 0.5).")
    private @Nullable Double cusumK;

    @Option(names = "--cusum-h", paramLabel = "X", description = "Decision interval in standard errors (default 5).")
    private @Nullable Double cusumH;

    SpcSettings settings(@Nullable ChartType chart) {
        List<String> ofChart = chart == ChartType.EWMA || chart == ChartType.CUSUM
                ? List.of(Objects.requireNonNull(chart).code())
                : List.of();
        return new SpcConfig(
                        null,
                        nearLimit,
                        null,
                        horizon,
                        clearAfter,
                        falseAlarmRate,
                        null,
                        rules,
                        Objects.requireNonNullElse(alarmRules, ofChart),
                        runLength,
                        trendLength,
                        alternationLength,
                        mixtureOnBothSides,
                        ewmaLambda,
                        ewmaWidth,
                        ewmaSteadyState,
                        cusumK,
                        cusumH)
                .settings();
    }
}
