package io.geartrace.pipeline.evaluator;

import io.geartrace.formats.Formats;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.Source;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads inspections from raw bytes, on arrival and whenever history is looked at, so a mended reader mends history too. */
@Singleton
public final class Inspections {
    private static final int LONGEST_NAME = 200;

    private final Archive archive;

    public Inspections(Database database) {
        archive = new Archive(database);
    }

    /** An archived inspection with its traces, both halves joined. */
    public Optional<Inspection> load(String id) {
        return archive.find(id)
                .flatMap(evaluated -> archive.sources(id).stream()
                        .map(Inspections::read)
                        .reduce(Inspection::joinedWith)
                        .map(inspection ->
                                inspection.withId(evaluated.evaluation().id())));
    }

    private static Inspection read(Source source) {
        return Formats.read(source.transfer()).get(source.item());
    }

    /**
     * The inspections of a transfer that the archive can take.
     *
     * @throws InputException with the cause, if it is faulty or unreadable
     */
    public static List<Inspection> read(Transfer transfer) {
        if (transfer.fault() != null) {
            throw new InputException(transfer.fault());
        }
        checkName("station's name", transfer.station());
        List<Inspection> inspections = Formats.read(transfer);
        for (Inspection inspection : inspections) {
            Header header = inspection.header();
            checkName("part number", header.part());
            checkName("serial number", header.serial());
            checkName("machine", header.machine());
            checkName("tool", header.tool());
            checkName("lot", header.lot());
            inspection.readings().forEach(reading -> checkName("characteristic's name", reading.symbol()));
        }
        return inspections;
    }

    /** Names are keys in Kafka, SQL and InfluxDB; one that a store refused would block all that follows it. */
    static void checkName(String what, @Nullable String name) {
        if (name != null && name.length() > LONGEST_NAME) {
            throw new InputException(
                    "the " + what + " has " + name.length() + " characters; at most " + LONGEST_NAME + " are allowed");
        }
        if (name != null && name.indexOf('\0') >= 0) {
            throw new InputException("the " + what + " holds a NUL character, so the file is damaged");
        }
    }
}
