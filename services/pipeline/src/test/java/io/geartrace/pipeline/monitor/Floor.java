package io.geartrace.pipeline.monitor;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Origin;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.monitor.process.ProcessHistory;
import io.geartrace.pipeline.monitor.process.StreamHistory;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A monitor on a real SQLite file, and made-up evaluations for it. */
public final class Floor implements AutoCloseable {
    public static final String PART = "PN-100";
    public static final String MACHINE = "H-12";
    public static final SpcSettings SETTINGS = SpcConfig.DEFAULT.settings();
    static final Instant START = Instant.parse("2026-03-02T06:00:00Z");

    public final Database database;
    public final Alarms alarms;
    public final List<Publisher.Message> published = new ArrayList<>();

    public Floor(Path file) {
        this(Database.sqlite(file));
    }

    Floor(Database database) {
        this.database = database;
        alarms = new Alarms(database);
    }

    /** A new monitor each time, as after a restart. */
    public void accept(List<Evaluated> batch) {
        new Monitor(database, SETTINGS, published::addAll).accept(batch);
    }

    public void accept(Evaluated... batch) {
        accept(List.of(batch));
    }

    /** The oldest first. */
    public List<Alarm> raised() {
        List<Alarm> all =
                new ArrayList<>(alarms.list(Alarms.Search.ALL, 1000, 0).items());
        Collections.reverse(all);
        return all;
    }

    public StreamHistory stream(String key) {
        return new ProcessHistory(database, SETTINGS)
                .stream(PART, MACHINE, key, 1000).orElseThrow();
    }

    public static Characteristic slope(String symbol, int tooth, double value) {
        return Characteristic.of(symbol, Nature.SIGNED, Flank.LEFT, tooth, value, Units.MICROMETRE)
                .withLimits(Limits.plusMinus(7), "test", Provenance.STATED)
                .withVerdict(Math.abs(value) > 7 ? Verdict.NONCONFORMING : Verdict.CONFORMING);
    }

    public static Evaluation evaluation(long n, String machine, String tool, Characteristic... characteristics) {
        Verdict verdict =
                Stream.of(characteristics).map(Characteristic::verdict).reduce(Verdict.NOT_JUDGED, Verdict::worse);
        return new Evaluation(
                "i" + n,
                Evaluation.Kind.GEAR,
                PART,
                "S" + n,
                null,
                machine,
                tool,
                "L" + n / 100,
                null,
                null,
                true,
                "test",
                verdict,
                null,
                null,
                null,
                "test",
                List.of(),
                List.of(characteristics),
                List.of(new Finding("helix", "The helix angle is off", "all slopes agree", 3, "Check the head angle")),
                List.of());
    }

    /** The n-th part, measured at minute n, with fHb and then fHa on one tooth. */
    public static Evaluated part(long n, double... values) {
        return live(
                n,
                evaluation(
                        n,
                        MACHINE,
                        "T1",
                        IntStream.range(0, values.length)
                                .mapToObj(i -> slope(i == 0 ? "fHb" : "fHa", 1, values[i]))
                                .toArray(Characteristic[]::new)));
    }

    public static Evaluated live(long n, Evaluation evaluation) {
        Instant time = START.plusSeconds(60 * n).plusNanos(n);
        return new Evaluated(
                1,
                n,
                1,
                time,
                "lab",
                time.plus(Duration.ofDays(1)),
                Origin.LIVE,
                Evaluated.Reason.RECEIVED,
                evaluation);
    }

    public static Evaluated as(Evaluated e, int number, Origin origin, Evaluated.Reason reason) {
        return new Evaluated(
                1, e.sequence(), number, e.time(), e.station(), e.receivedAt(), origin, reason, e.evaluation());
    }

    /** Parts from one number to another, with a scatter of 0.5 about a mean. */
    public static List<Evaluated> run(int first, int last, DoubleUnaryOperator mean) {
        var random = new Random(first);
        return IntStream.rangeClosed(first, last)
                .mapToObj(n -> part(n, mean.applyAsDouble(n) + random.nextGaussian() / 2, random.nextGaussian() / 2))
                .toList();
    }

    @Override
    public void close() {
        database.close();
    }
}
