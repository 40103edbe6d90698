package io.geartrace.web.intake;

import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.message.Topics;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.archive.Archive;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes a file that did not come through an agent, and hands it to Kafka as an agent would. */
@Singleton
public final class Intake {
    /**
     * What was taken.
     *
     * @param id of the first inspection in the file; its result follows within moments
     * @param duplicate whether the archive has these bytes already
     */
    public record Receipt(String id, String part, int inspections, boolean duplicate) {}

    private final Publisher publisher;
    private final Archive archive;

    Intake(Publisher publisher, Archive archive) {
        this.publisher = publisher;
        this.archive = archive;
    }

    /**
     * Returns once Kafka has the transfer.
     *
     * @throws InputException if it cannot be read; a live one goes to the quarantine all the same
     */
    public Receipt take(Transfer transfer) {
        long size =
                transfer.files().stream().mapToLong(file -> file.bytes().length).sum();
        if (size == 0) {
            throw new InputException("the file is empty");
        }
        if (size > Transfer.MAX_BYTES) {
            throw new InputException("the file has " + size + " bytes; at most " + Transfer.MAX_BYTES + " are allowed");
        }
        List<Inspection> inspections;
        try {
            inspections = Inspections.read(transfer);
        } catch (InputException unreadable) {
            if (transfer.origin() == Origin.LIVE) {
                send(Inspection.UNKNOWN_PART, transfer);
            }
            throw unreadable;
        }
        Inspection first = inspections.get(0);
        boolean duplicate = archive.hasTransfer(transfer.id());
        if (!duplicate) {
            send(first.part(), transfer);
        }
        return new Receipt(first.id(), first.part(), inspections.size(), duplicate);
    }

    private void send(String part, Transfer transfer) {
        publisher.publish(List.of(new Publisher.Message(Topics.INSPECTIONS, part, Envelope.seal(transfer))));
    }
}
