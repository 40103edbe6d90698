package io.geartrace.storage.archive;

import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Pairing;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Database;
import io.geartrace.storage.series.Series;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;

/** Adds to the archive; it never changes a transfer or an evaluation. Calls join the caller's transaction. */
public final class ArchiveWriter {
    private static final long NANOS_PER_SECOND = 1_000_000_000L;

    private final Database database;

    public ArchiveWriter(Database database) {
        this.database = database;
    }

    /** Keeps the raw bytes, and says whether they are new. */
    public boolean addTransfer(Transfer transfer, byte[] envelope) {
        String hashes = transfer.files().stream().map(RawFile::sha256).collect(Collectors.joining(" "));
        return database.write(sql -> sql.execute(
                        "INSERT INTO transfers (id, sha256, envelope) VALUES (?, ?, ?) ON CONFLICT (id) DO NOTHING",
                        transfer.id(),
                        hashes,
                        envelope)
                > 0);
    }

    /** Adds an inspection with its first evaluation. */
    public Evaluated add(Source source, Inspection inspection, Evaluation evaluation) {
        Transfer transfer = source.transfer();
        Instant measured = evaluation.measuredAt();
        Instant time = measured == null || measured.isBefore(Series.EARLIEST) || measured.isAfter(Series.LATEST)
                ? transfer.receivedAt()
                : measured;
        Pairing pairing = inspection.pairing();
        return database.write(sql -> {
            long sequence = describe(sql.createUpdate("""
                    INSERT INTO inspections (id, time, received_at, station, origin, lone_half, number, kind, part, serial, lot,
                        machine, tool, measured_at, verdict, class, revision, simulated, failing)
                    VALUES (:id, :time, :received, :station, :origin, :half, 1, :kind, :part, :serial, :lot,
                        :machine, :tool, :measured, :verdict, :class, :revision, :simulated, :failing)"""), evaluation)
                    .bind("time", time.toEpochMilli())
                    .bind("received", transfer.receivedAt().toEpochMilli())
                    .bind("station", transfer.station())
                    .bind("origin", transfer.origin().code())
                    .bind("half", pairing == null ? null : halfKey(pairing))
                    .executeAndReturnGeneratedKeys("sequence")
                    .mapTo(Long.class)
                    .one();
            addSource(sql, sequence, source, inspection);
            // InfluxDB overwrites a point of the same series and time, and testers stamp to the minute.
            Instant unique = time.truncatedTo(ChronoUnit.SECONDS).plusNanos(sequence % NANOS_PER_SECOND);
            return append(
                    sql,
                    new Evaluated(
                            Evaluated.VERSION,
                            sequence,
                            1,
                            unique,
                            transfer.station(),
                            transfer.receivedAt(),
                            transfer.origin(),
                            Evaluated.Reason.RECEIVED,
                            evaluation));
        });
    }

    /** The id of the earliest inspection that still lacks this half. */
    public Optional<String> waitingFor(Pairing pairing) {
        return database.read(sql -> sql.select(
                        "SELECT id FROM inspections WHERE lone_half = ? ORDER BY sequence LIMIT 1",
                        halfKey(pairing.otherHalf()))
                .mapTo(String.class)
                .findOne());
    }

    /** Adds the second half to an inspection, with the evaluation of both. */
    public Evaluated complete(Evaluated previous, Source source, Inspection half, Evaluation evaluation) {
        return database.write(sql -> {
            addSource(sql, previous.sequence(), source, half);
            sql.execute("UPDATE inspections SET lone_half = NULL WHERE sequence = ?", previous.sequence());
            return supersede(previous, evaluation, Evaluated.Reason.COMPLETED);
        });
    }

    /** Adds a later evaluation; the earlier ones stay. */
    public Evaluated supersede(Evaluated previous, Evaluation evaluation, Evaluated.Reason reason) {
        return database.write(sql -> {
            int number = previous.number() + 1;
            describe(sql.createUpdate("""
                    UPDATE inspections SET number = :number, kind = :kind, part = :part, serial = :serial, lot = :lot,
                        machine = :machine, tool = :tool, measured_at = :measured, verdict = :verdict, class = :class,
                        revision = :revision, simulated = :simulated, failing = :failing
                    WHERE id = :id"""), evaluation).bind("number", number).execute();
            return append(
                    sql,
                    new Evaluated(
                            Evaluated.VERSION,
                            previous.sequence(),
                            number,
                            previous.time(),
                            previous.station(),
                            previous.receivedAt(),
                            previous.origin(),
                            reason,
                            evaluation));
        });
    }

    private static Update describe(Update row, Evaluation evaluation) {
        Instant measured = evaluation.measuredAt();
        List<String> failing = evaluation.characteristics().stream()
                .filter(c -> c.verdict().fails())
                .map(c -> c.flank() == null
                        ? c.symbol()
                        : c.symbol() + " " + c.flank().code())
                .distinct()
                .toList();
        return row.bind("id", evaluation.id())
                .bind("kind", evaluation.kind().code())
                .bind("part", evaluation.part())
                .bind("serial", evaluation.serial())
                .bind("lot", evaluation.lot())
                .bind("machine", evaluation.machine())
                .bind("tool", evaluation.tool())
                .bindByType("measured", measured == null ? null : measured.toEpochMilli(), Long.class)
                .bind("verdict", evaluation.verdict().code())
                .bind("class", evaluation.achievedClass())
                .bind("revision", evaluation.revision())
                .bind("simulated", evaluation.simulated())
                .bind("failing", Json.text(failing));
    }

    private static void addSource(Handle sql, long sequence, Source source, Inspection inspection) {
        sql.execute(
                "INSERT INTO sources (id, sequence, transfer, item, curves) VALUES (?, ?, ?, ?, ?)",
                inspection.id(),
                sequence,
                source.transfer().id(),
                source.item(),
                !inspection.traces().isEmpty());
    }

    private static Evaluated append(Handle sql, Evaluated evaluated) {
        Evaluation evaluation = evaluated.evaluation();
        sql.execute(
                "INSERT INTO evaluations (sequence, number, part, document) VALUES (?, ?, ?, ?)",
                evaluated.sequence(),
                evaluated.number(),
                evaluation.part(),
                Documents.pack(evaluated));
        // A date in the future would pin its inspection to the board, so none counts as later than its receipt.
        long time =
                Math.min(evaluated.time().toEpochMilli(), evaluated.receivedAt().toEpochMilli());
        sql.execute(
                """
                INSERT INTO latest (part, machine, time, sequence) VALUES (?, ?, ?, ?)
                ON CONFLICT (part, machine) DO UPDATE SET time = excluded.time, sequence = excluded.sequence
                WHERE (excluded.time, excluded.sequence) > (latest.time, latest.sequence)""",
                evaluation.part(),
                Objects.requireNonNullElse(evaluation.machine(), ""),
                time,
                evaluated.sequence());
        return evaluated;
    }

    private static String halfKey(Pairing pairing) {
        return Sha256.id(pairing.key(), pairing.half().code());
    }
}
