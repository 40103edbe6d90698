package io.geartrace.pipeline.evaluator;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.Database;
import io.geartrace.storage.StorageException;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.ArchiveWriter;
import io.geartrace.storage.archive.Source;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.quarantine.Quarantine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns transfers into archived evaluations, or into quarantined items. Accepting a transfer again changes nothing. Only
 * a {@link StorageException} escapes: no content can block the transfers behind it. Thread safe.
 */
@Singleton
public final class Evaluator {
    private static final Logger LOG = LoggerFactory.getLogger(Evaluator.class);
    private static final int LARGEST_RESULT = 8 * 1024 * 1024;

    private record Judged(Source source, Inspection inspection, Evaluation evaluation) {}

    private final Database database;
    private final Criteria criteria;
    private final Archive archive;
    private final ArchiveWriter writer;
    private final Quarantine quarantine;
    private final Inspections inspections;
    private final LiveFeed feed;

    public Evaluator(Database database, Criteria criteria, LiveFeed feed) {
        this.database = database;
        this.criteria = criteria;
        this.feed = feed;
        archive = new Archive(database);
        writer = new ArchiveWriter(database);
        quarantine = new Quarantine(database);
        inspections = new Inspections(database);
    }

    /** The new evaluations of one transfer: none if it was known already, or is now in quarantine. */
    public List<Evaluated> accept(Transfer transfer) {
        return acceptAll(List.of(new Bus.Delivery(Envelope.seal(transfer), Instant.now())));
    }

    /** Judges messages outside any lock, then stores them all in one transaction. */
    List<Evaluated> acceptAll(List<Bus.Delivery> deliveries) {
        Function<Inspection, Evaluation> judge = judge();
        List<Supplier<List<Evaluated>>> writes =
                deliveries.stream().map(delivery -> prepare(delivery, judge)).toList();
        return database.write(
                sql -> writes.stream().flatMap(write -> write.get().stream()).toList());
    }

    private Supplier<List<Evaluated>> prepare(Bus.Delivery delivery, Function<Inspection, Evaluation> judge) {
        Transfer transfer;
        try {
            transfer = Envelope.open(delivery.bytes());
        } catch (RuntimeException e) {
            quarantine.holdMessage(delivery.bytes(), delivery.at(), reason(e));
            return quarantined("(unknown)", e);
        }
        if (archive.hasTransfer(transfer.id())) {
            return List::of;
        }
        try {
            List<Judged> judged = new ArrayList<>();
            Transfer timed = noLaterThan(delivery.at(), transfer);
            for (Inspection inspection : Inspections.read(transfer)) {
                judged.add(new Judged(new Source(timed, judged.size()), inspection, judge.apply(inspection)));
            }
            return () -> store(transfer, delivery.bytes(), judged);
        } catch (StorageException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            quarantine.hold(transfer, reason(e));
            return quarantined(transfer.station(), e);
        }
    }

    /** An agent's clock that runs ahead would pin its gear to the board, and make every later one look late. */
    private static Transfer noLaterThan(Instant arrival, Transfer sent) {
        return sent.receivedAt().isAfter(arrival)
                ? new Transfer(
                        sent.id(), sent.station(), arrival, sent.origin(), sent.files(), sent.settings(), sent.fault())
                : sent;
    }

    /** One that Kafka refused would hold up all results behind it. */
    private static Evaluation publishable(Evaluation evaluation) {
        int size = Json.bytes(evaluation).length;
        if (size > LARGEST_RESULT) {
            throw new InputException("its result has " + size + " bytes; at most " + LARGEST_RESULT + " are allowed");
        }
        return evaluation;
    }

    private Supplier<List<Evaluated>> quarantined(String station, Throwable cause) {
        if (cause instanceof InputException) {
            LOG.warn("quarantined a transfer from {}: {}", station, cause.getMessage());
        } else {
            LOG.error("quarantined a transfer from {}", station, cause);
        }
        feed.announce(new LiveFeed.Event(LiveFeed.Kind.QUARANTINE, station));
        return List::of;
    }

    private static String reason(Throwable e) {
        return e instanceof InputException mistake
                ? mistake.getMessage()
                : "a fault in GearTrace, not in the file; please report it: " + e;
    }

    private List<Evaluated> store(Transfer transfer, byte[] envelope, List<Judged> judged) {
        if (!writer.addTransfer(transfer, envelope)) {
            return List.of();
        }
        quarantine.release(transfer.id());
        List<Evaluated> stored = new ArrayList<>();
        for (Judged each : judged) {
            // A log file that has grown repeats its earlier inspections.
            if (!archive.hasInspection(each.inspection().id())) {
                stored.add(completePair(each)
                        .orElseGet(() -> writer.add(each.source(), each.inspection(), each.evaluation())));
            }
        }
        return stored;
    }

    private Optional<Evaluated> completePair(Judged half) {
        Optional<Evaluated> first = Optional.ofNullable(half.inspection().pairing())
                .flatMap(writer::waitingFor)
                .flatMap(archive::find);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Evaluation joined;
        try {
            joined = judge().apply(inspections
                    .load(first.get().evaluation().id())
                    .orElseThrow()
                    .joinedWith(half.inspection()));
        } catch (StorageException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error(
                    "the halves of inspection {} cannot be judged together, and are kept apart",
                    first.get().evaluation().id(),
                    e);
            return Optional.empty();
        }
        return Optional.of(writer.complete(first.get(), half.source(), half.inspection(), joined));
    }

    private Function<Inspection, Evaluation> judge() {
        return criteria.judge().andThen(Evaluator::publishable);
    }

    /**
     * Reads a quarantined item again, with other settings if given, and gives it as it is now: released, or held with the
     * present reason. What was damaged on the line stays held, as its bytes cannot be trusted.
     */
    public Optional<Quarantine.Item> retry(String id, @Nullable UnaryOperator<ReadSettings> amend, String user) {
        return quarantine.message(id).flatMap(message -> {
            new AuditTrail(database).record(user, "quarantine.retry", id, "");
            Transfer held;
            try {
                held = Envelope.open(message);
            } catch (InputException stillForeign) {
                return quarantine.find(id);
            }
            accept(
                    amend == null
                            ? held
                            : new Transfer(
                                    held.id(),
                                    held.station(),
                                    held.receivedAt(),
                                    held.origin(),
                                    held.files(),
                                    amend.apply(held.settings()),
                                    held.fault()));
            if (archive.hasTransfer(held.id())) {
                quarantine.release(id);
            }
            return quarantine.find(id);
        });
    }

    /**
     * What judging a part's history again came to.
     *
     * @param changed those that got a new evaluation; an equal result is not stored twice
     * @param failures for each inspection that could not be judged, its id and the cause; it keeps its last evaluation
     */
    public record Reevaluation(int inspections, int changed, int verdictsChanged, List<String> failures) {}

    /** Judges a part's inspections by its current revision, all or those from a time on. The earlier evaluations stay. */
    public Reevaluation reevaluate(String part, @Nullable Instant from, String user) {
        List<String> ids = archive.ids(part, from);
        new AuditTrail(database).record(user, "part.reevaluate", part, ids.size() + " inspections");
        int changed = 0;
        int verdictsChanged = 0;
        List<String> failures = new ArrayList<>();
        for (String id : ids) {
            try {
                Optional<Evaluation> replaced = reevaluate(id);
                if (replaced.isPresent()) {
                    changed++;
                    verdictsChanged += replaced.get().verdict()
                                    == archive.find(id)
                                            .orElseThrow()
                                            .evaluation()
                                            .verdict()
                            ? 0
                            : 1;
                }
            } catch (InputException e) {
                failures.add(id + ": " + e.getMessage());
            }
        }
        return new Reevaluation(ids.size(), changed, verdictsChanged, failures);
    }

    /** Gives the evaluation that was superseded. It judges inside the transaction, so a second half cannot slip between. */
    private Optional<Evaluation> reevaluate(String id) {
        return database.write(sql -> {
            Evaluated previous = archive.find(id).orElseThrow();
            Evaluation fresh = judge().apply(inspections.load(id).orElseThrow());
            if (fresh.equals(previous.evaluation())) {
                return Optional.empty();
            }
            writer.supersede(previous, fresh, Evaluated.Reason.REEVALUATED);
            return Optional.of(previous.evaluation());
        });
    }
}
