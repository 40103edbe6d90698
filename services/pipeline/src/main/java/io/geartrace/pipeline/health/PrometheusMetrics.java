package io.geartrace.pipeline.health;

import io.geartrace.model.message.StationStatus;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.Offsets;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.series.Series;
import io.geartrace.storage.station.Stations;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The system's state in Prometheus's text format. What a store that is away would tell is left out, never zero. */
public final class PrometheusMetrics {
    private record Sample(String labels, long value) {}

    private final Database database;
    private final Health health;
    private final Bus bus;
    private final Offsets offsets;
    private final @Nullable Series series;

    public PrometheusMetrics(Database database, Health health, Bus bus, Offsets offsets, @Nullable Series series) {
        this.database = database;
        this.health = health;
        this.bus = bus;
        this.offsets = offsets;
        this.series = series;
    }

    public String scrape() {
        var text = new StringBuilder();
        Health.Report report = health.report();
        family(
                text,
                "ready",
                "gauge",
                "1 while data can flow.",
                Stream.of(flag("", report.status() == Health.State.UP)));
        family(
                text,
                "store_up",
                "gauge",
                "1 while the store answers.",
                new TreeMap<>(Map.of(
                                "database", report.database(), "kafka", report.kafka(), "influxdb", report.influxdb()))
                        .entrySet().stream()
                                .filter(store -> store.getValue() != Health.State.ABSENT)
                                .map(store ->
                                        flag(label("store", store.getKey()), store.getValue() == Health.State.UP)));
        family(
                text,
                "workers_failing",
                "gauge",
                "Workers of this process that wait for a store.",
                Stream.of(new Sample("", bus.failures().size())));
        if (series != null) {
            family(
                    text,
                    "influxdb_rejected_points_total",
                    "counter",
                    "Points that InfluxDB refused.",
                    Stream.of(new Sample("", series.rejectedPoints())));
        }
        if (report.kafka() == Health.State.UP) {
            family(
                    text,
                    "consumer_lag",
                    "gauge",
                    "Messages that a consumer group has yet to handle.",
                    offsets.lags().stream()
                            .map(lag -> new Sample(
                                    label("group", lag.group()) + "," + label("topic", lag.topic()), lag.messages())));
        }
        if (report.database() == Health.State.UP) {
            archive(text);
        }
        return text.toString();
    }

    private void archive(StringBuilder text) {
        List<Stations.Station> stations = new Stations(database).list();
        Instant now = Instant.now();
        family(
                text,
                "spool_depth",
                "gauge",
                "Transfers in a station's spool at its last heartbeat.",
                stations.stream()
                        .map(each -> new Sample(
                                label("station", each.status().station()),
                                each.status().spooled())));
        family(
                text,
                "station_up",
                "gauge",
                "1 while a station reports and listens.",
                stations.stream()
                        .map(each -> flag(
                                label("station", each.status().station()),
                                !each.lost(now) && each.status().state() == StationStatus.State.LISTENING)));
        family(
                text,
                "inspections",
                "gauge",
                "Inspections in the archive.",
                Stream.of(new Sample(
                        "",
                        new Archive(database).search(InspectionQuery.ALL, 0, 0).total())));
        family(
                text,
                "quarantined",
                "gauge",
                "Items held in the quarantine.",
                Stream.of(new Sample(
                        "",
                        new Quarantine(database)
                                .list(Quarantine.State.HELD, 0, 0)
                                .total())));
    }

    private static Sample flag(String labels, boolean set) {
        return new Sample(labels, set ? 1 : 0);
    }

    private static void family(StringBuilder text, String suffix, String type, String help, Stream<Sample> samples) {
        String name = "geartrace_" + suffix;
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
        samples.forEach(sample -> text.append(
                name + (sample.labels().isEmpty() ? "" : "{" + sample.labels() + "}") + " " + sample.value() + "\n"));
    }

    private static String label(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }
}
