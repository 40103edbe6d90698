package io.geartrace.model.alarm;

import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Finding;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One episode of trouble with a part on a machine, or with a station, as the API, Kafka and webhooks show it.
 *
 * @param revision counts the changes from 1; of two copies the higher is the newer
 * @param inspection the inspection that raised it
 * @param lastInspection the latest inspection that added to it
 * @param count how many inspections added to it: for a verdict, the number of parts
 * @param characteristics the related characteristics of the episode, in the order in which they joined
 * @param diagnosis the likely causes, from the latest inspection that named any
 * @param simulated whether all its inspections came from the simulator
 */
public record Alarm(
        int version,
        String id,
        int revision,
        Kind kind,
        State state,
        @Nullable String part,
        @Nullable String machine,
        @Nullable String station,
        @Nullable String inspection,
        @Nullable String lastInspection,
        int count,
        Instant raisedAt,
        Instant updatedAt,
        String message,
        List<Symptom> characteristics,
        List<Finding> diagnosis,
        @Nullable Response acknowledged,
        @Nullable Response closed,
        boolean simulated) {
    public static final int VERSION = 1;

    /** Declared from the most to the least grave. */
    public enum Kind implements Coded {
        OUT_OF_TOLERANCE("Out of tolerance"),
        INCOMPLETE("Incomplete"),
        UNDECIDED("Undecided"),
        NEAR_LIMIT("Near limit"),
        DRIFT("Drift"),
        RULE("Out of control"),
        STATION_SILENT("Station silent");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Whether a part must be held back, as opposed to a warning. */
        public boolean holdsPart() {
            return this == OUT_OF_TOLERANCE || this == INCOMPLETE || this == UNDECIDED;
        }
    }

    public enum State implements Coded {
        OPEN,
        ACKNOWLEDGED,
        CLOSED
    }

    /** What one characteristic shows. */
    public record Symptom(
            String symbol,
            @Nullable Flank flank,
            @Nullable Integer tooth,
            @Nullable Double value,
            String unit,
            @Nullable Double lower,
            @Nullable Double upper,
            String message,
            @Nullable Forecast forecast) {
        /** "fHb left", which is also the key of its stream if it has one. */
        public String label() {
            return flank == null ? symbol : symbol + " " + flank.code();
        }
    }

    /** Who dealt with it, what they found and what they did. */
    public record Response(
            String user,
            Instant at,
            @Nullable String cause,
            @Nullable String action) {}

    public Alarm {
        characteristics = List.copyOf(characteristics);
        diagnosis = List.copyOf(diagnosis);
    }

    /** What it is about, for a heading: "PN-100 on H-12", or the station. */
    public String subject() {
        return part == null ? "Station " + station : machine == null ? part : part + " on " + machine;
    }

    public Alarm acknowledge(Response response) {
        return answered(State.ACKNOWLEDGED, response.at(), response, null);
    }

    public Alarm close(Response response) {
        return answered(State.CLOSED, response.at(), acknowledged, response);
    }

    private Alarm answered(State next, Instant at, @Nullable Response seen, @Nullable Response ended) {
        return new Alarm(
                VERSION,
                id,
                revision + 1,
                kind,
                next,
                part,
                machine,
                station,
                inspection,
                lastInspection,
                count,
                raisedAt,
                at,
                message,
                characteristics,
                diagnosis,
                seen,
                ended,
                simulated);
    }
}
