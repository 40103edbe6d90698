package io.geartrace.storage.series;

import io.geartrace.model.Flank;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.influxdb.dto.Point;
import org.jspecify.annotations.Nullable;

/** Version 1 of the InfluxDB schema; docs/storage.md lists it. Ids and serial numbers are fields, never tags. */
final class SeriesPoints {
    static final int SCHEMA_VERSION = 1;

    private SeriesPoints() {}

    static List<Point> of(Evaluated evaluated) {
        Evaluation evaluation = evaluated.evaluation();
        List<Point> points = new ArrayList<>();
        Point.Builder inspection = start("inspection", evaluation.part(), evaluation.machine(), evaluated.time())
                .addField("id", evaluation.id())
                .addField("sequence", evaluated.sequence())
                .addField("evaluation", (long) evaluated.number())
                .addField("verdict", evaluation.verdict().code())
                .addField("failed", evaluation.verdict().fails() ? 1L : 0L)
                .addField("simulated", evaluation.simulated());
        text(inspection, "part_name", evaluation.part());
        text(inspection, "machine_name", evaluation.machine());
        text(inspection, "serial", evaluation.serial());
        text(inspection, "lot", evaluation.lot());
        text(inspection, "tool", evaluation.tool());
        text(inspection, "station", evaluated.station());
        points.add(inspection.build());

        for (Metric metric : Metric.of(evaluation)) {
            Point.Builder point = stream(
                            start("metric", evaluation.part(), evaluation.machine(), evaluated.time()),
                            metric.symbol(),
                            metric.flank())
                    .addField("value", metric.value())
                    .addField("verdict", metric.verdict().code())
                    .addField("inspection", evaluation.id())
                    .addField("evaluation", (long) evaluated.number());
            text(point, "unit", metric.unit());
            limit(point, "lower", metric.limits().lower());
            limit(point, "upper", metric.limits().upper());
            points.add(point.build());
        }
        return points;
    }

    static List<Point> of(ControlPoints control) {
        List<Point> points = new ArrayList<>();
        for (ControlPoints.Point each : control.points()) {
            Point.Builder point = stream(
                            start("control", control.part(), control.machine(), control.time()),
                            each.symbol(),
                            each.flank())
                    .addField("inspection", control.inspection())
                    .addField("phase", (long) each.phase())
                    .addField("signals", String.join(" ", each.signals()));
            each.statistics().forEach((name, value) -> {
                if (Double.isFinite(value)) {
                    point.addField(name, value.doubleValue());
                }
            });
            points.add(point.build());
        }
        return points;
    }

    /** Alarms of one moment are kept apart by nanoseconds that follow from their ids. Each change overwrites the point. */
    static Point of(Alarm alarm) {
        Instant time = alarm.raisedAt()
                .truncatedTo(ChronoUnit.MILLIS)
                .plusNanos(Math.floorMod(alarm.id().hashCode(), 1_000_000));
        Point.Builder point = start("alarm", Objects.requireNonNullElse(alarm.part(), ""), alarm.machine(), time)
                .tag("kind", alarm.kind().code())
                .addField("id", alarm.id())
                .addField("state", alarm.state().code())
                .addField("count", (long) alarm.count());
        text(point, "message", alarm.message());
        text(point, "station", alarm.station());
        return point.build();
    }

    private static Point.Builder start(String measurement, String part, @Nullable String machine, Instant time) {
        Point.Builder point = Point.measurement(measurement)
                .time(nanos(time), TimeUnit.NANOSECONDS)
                .tag("part", Tags.of(part));
        return machine == null ? point : point.tag("machine", Tags.of(machine));
    }

    private static Point.Builder stream(Point.Builder point, String symbol, @Nullable Flank flank) {
        point.tag("symbol", Tags.of(symbol));
        return flank == null ? point : point.tag("flank", flank.code());
    }

    /** A rewrite cannot remove a field, so a flag says whether the latest evaluation has this limit. */
    private static void limit(Point.Builder point, String side, @Nullable Double limit) {
        point.addField("has_" + side, limit != null);
        if (limit != null) {
            point.addField(side, limit.doubleValue());
        }
    }

    private static void text(Point.Builder point, String field, @Nullable String text) {
        if (text != null) {
            point.addField(field, text);
        }
    }

    static long nanos(Instant time) {
        return Duration.between(Instant.EPOCH, time).toNanos();
    }
}
