package io.geartrace.storage.series;

import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.StorageException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import okhttp3.OkHttpClient;
import org.influxdb.InfluxDB;
import org.influxdb.InfluxDBException;
import org.influxdb.InfluxDBFactory;
import org.influxdb.dto.BatchPoints;
import org.influxdb.dto.BoundParameterQuery;
import org.influxdb.dto.Point;
import org.influxdb.dto.Query;
import org.influxdb.dto.QueryResult;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The time series in InfluxDB, through the v1 API. Writes are synchronous, as the client's batcher can drop points, and
 * idempotent. A server that is away gives a {@link StorageException}. Thread safe.
 */
public final class Series implements AutoCloseable {
    /** The span that a point's time may lie in; InfluxDB's clock ends in 2262. */
    public static final Instant EARLIEST = Instant.EPOCH;

    public static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    private static final Logger LOG = LoggerFactory.getLogger(Series.class);
    private static final String DATABASE = "geartrace";
    /** In one request; InfluxDB refuses one of over 25 MB. */
    private static final int MOST_POINTS = 5_000;

    /** One gear's value, with the limits that it was last judged by. */
    public record Sample(
            Instant time,
            double value,
            String unit,
            @Nullable Double lower,
            @Nullable Double upper,
            Verdict verdict,
            String inspection) {}

    private final InfluxDB influx;
    private final AtomicLong rejected = new AtomicLong();

    /** Connects when first used. A token is sent in place of user and password. */
    public Series(String url, @Nullable String user, @Nullable String password, @Nullable String token) {
        var client =
                new OkHttpClient.Builder().connectTimeout(Duration.ofSeconds(3)).readTimeout(Duration.ofSeconds(30));
        if (token != null) {
            client.addInterceptor(chain -> chain.proceed(chain.request()
                    .newBuilder()
                    .header("Authorization", "Token " + token)
                    .build()));
        }
        influx = user == null || token != null
                ? InfluxDBFactory.connect(url, client)
                : InfluxDBFactory.connect(url, user, password, client);
    }

    /**
     * Creates the database if it is missing, and gives its generation: a name that stays until the database is lost, by
     * which the recorder knows that it must fill it again.
     */
    public synchronized String prepare() {
        if (rows(new Query("SHOW DATABASES")).stream().noneMatch(row -> DATABASE.equals(row.get(0)))) {
            // Long shards: ten years of weekly ones would each hold files and memory.
            rows(new Query(
                    "CREATE DATABASE " + DATABASE + " WITH DURATION INF SHARD DURATION 26w NAME autogen", null, true));
        }
        var marker = new Query("SELECT generation, version FROM schema_version ORDER BY time ASC LIMIT 1", DATABASE);
        if (rows(marker).isEmpty()) {
            write(List.of(Point.measurement("schema_version")
                    .time(SeriesPoints.nanos(Instant.now()), TimeUnit.NANOSECONDS)
                    .addField("generation", UUID.randomUUID().toString())
                    .addField("version", (long) SeriesPoints.SCHEMA_VERSION)
                    .build()));
        }
        List<Object> first = rows(marker).get(0);
        if (number(first.get(2)) > SeriesPoints.SCHEMA_VERSION) {
            throw new InputException("InfluxDB holds the schema of a later GearTrace: upgrade this one");
        }
        return first.get(1).toString();
    }

    /** Whether the server answers. */
    public boolean reachable() {
        try {
            return influx.ping().isGood();
        } catch (InfluxDBException e) {
            return false;
        }
    }

    /** Drops the database. The recorder then fills a new one from the archive. */
    public void drop() {
        rows(new Query("DROP DATABASE " + DATABASE, null, true));
    }

    public void writeEvaluations(List<Evaluated> evaluations) {
        write(evaluations.stream()
                .flatMap(each -> SeriesPoints.of(each).stream())
                .toList());
    }

    public void writeControlPoints(List<ControlPoints> points) {
        write(points.stream().flatMap(each -> SeriesPoints.of(each).stream()).toList());
    }

    public void writeAlarms(List<Alarm> alarms) {
        write(alarms.stream().map(SeriesPoints::of).toList());
    }

    /** How many points InfluxDB has refused for good since this process started. The archive still has their values. */
    public long rejectedPoints() {
        return rejected.get();
    }

    private void write(List<Point> points) {
        for (int from = 0; from < points.size(); from += MOST_POINTS) {
            writeAtOnce(points.subList(from, Math.min(points.size(), from + MOST_POINTS)));
        }
    }

    private void writeAtOnce(List<Point> points) {
        try {
            influx.write(BatchPoints.database(DATABASE).points(points).build());
        } catch (InfluxDBException.FieldTypeConflictException
                | InfluxDBException.UnableToParseException
                | InfluxDBException.PointsBeyondRetentionPolicyException refusal) {
            // Some versions keep a batch's good points and some do not. Halving finds the bad ones either way.
            if (points.size() == 1) {
                rejected.incrementAndGet();
                LOG.error("InfluxDB refused a point, which stays in the archive only: {}", refusal.getMessage());
            } else {
                write(points.subList(0, points.size() / 2));
                write(points.subList(points.size() / 2, points.size()));
            }
        } catch (InfluxDBException e) {
            throw new StorageException("cannot write to InfluxDB", e);
        }
    }

    /** The last values of one stream in a span of time, oldest first. */
    public List<Sample> trend(
            String part,
            @Nullable String machine,
            String symbol,
            @Nullable Flank flank,
            @Nullable Instant from,
            @Nullable Instant to,
            int limit) {
        Query query = BoundParameterQuery.QueryBuilder.newQuery("""
                SELECT value, unit, has_lower, lower, has_upper, upper, verdict, inspection FROM metric
                WHERE part = $part AND machine = $machine AND symbol = $symbol AND flank = $flank
                AND time >= $since AND time < $until ORDER BY time DESC LIMIT\s""" + limit)
                .forDatabase(DATABASE)
                .bind("part", Tags.of(part))
                .bind("machine", machine == null ? "" : Tags.of(machine))
                .bind("symbol", Tags.of(symbol))
                .bind("flank", flank == null ? "" : flank.code())
                .bind("since", onClock(from, EARLIEST))
                .bind("until", onClock(to, LATEST))
                .create();
        List<Sample> samples = new ArrayList<>();
        for (List<Object> row : rows(query)) {
            samples.add(new Sample(
                    Instant.parse(row.get(0).toString()),
                    number(row.get(1)),
                    Objects.toString(row.get(2), ""),
                    Boolean.TRUE.equals(row.get(3)) ? number(row.get(4)) : null,
                    Boolean.TRUE.equals(row.get(5)) ? number(row.get(6)) : null,
                    Coded.parse(Verdict.class, row.get(7).toString(), "verdict"),
                    row.get(8).toString()));
        }
        Collections.reverse(samples);
        return samples;
    }

    private static String onClock(@Nullable Instant time, Instant open) {
        return Collections.min(
                        List.of(LATEST, Collections.max(List.of(EARLIEST, Objects.requireNonNullElse(time, open)))))
                .toString();
    }

    private List<List<Object>> rows(Query query) {
        try {
            QueryResult answer = influx.query(query);
            QueryResult.Result result =
                    answer.hasError() ? null : answer.getResults().get(0);
            if (result == null || result.hasError()) {
                throw new InfluxDBException(result == null ? answer.getError() : result.getError());
            }
            return result.getSeries() == null
                    ? List.of()
                    : Objects.requireNonNullElse(result.getSeries().get(0).getValues(), List.of());
        } catch (InfluxDBException e) {
            throw new StorageException("cannot query InfluxDB", e);
        }
    }

    private static double number(Object cell) {
        return ((Number) cell).doubleValue();
    }

    @Override
    public void close() {
        influx.close();
    }
}
