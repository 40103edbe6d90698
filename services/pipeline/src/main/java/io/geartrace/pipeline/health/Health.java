package io.geartrace.pipeline.health;

import io.geartrace.model.Coded;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.Offsets;
import io.geartrace.storage.StorageException;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.series.Series;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Whether the stores answer. A worker probes them, so that asking never waits for one that is away. */
public final class Health {
    private static final Duration PERIOD = Duration.ofSeconds(2);

    public enum State implements Coded {
        UP,
        DOWN,
        /** This process runs without it. */
        ABSENT
    }

    /** {@code status} is up when data can flow, which needs no InfluxDB: history catches up later. */
    public record Report(State status, State database, State kafka, State influxdb) {}

    private final EvaluationLog log;
    private final Offsets offsets;
    private final @Nullable Series series;
    private volatile Report report;

    private Health(EvaluationLog log, Offsets offsets, @Nullable Series series) {
        this.log = log;
        this.offsets = offsets;
        this.series = series;
        report = probe();
    }

    public static Health watch(Bus bus, EvaluationLog log, Offsets offsets, @Nullable Series series) {
        var health = new Health(log, offsets, series);
        bus.every("health probe", PERIOD, () -> health.report = health.probe());
        return health;
    }

    public Report report() {
        return report;
    }

    private Report probe() {
        boolean database = databaseAnswers();
        boolean kafka = offsets.reachable();
        return new Report(
                state(database && kafka),
                state(database),
                state(kafka),
                series == null ? State.ABSENT : state(series.reachable()));
    }

    private boolean databaseAnswers() {
        try {
            return log.published() >= 0;
        } catch (StorageException e) {
            return false;
        }
    }

    private static State state(boolean up) {
        return up ? State.UP : State.DOWN;
    }
}
