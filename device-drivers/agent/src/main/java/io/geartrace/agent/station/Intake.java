package io.geartrace.agent.station;

import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.folder.Outlet;
import io.geartrace.agent.framing.Inbox;
import io.geartrace.agent.spool.Disk;
import io.geartrace.agent.spool.Parcel;
import io.geartrace.agent.spool.Spool;
import io.geartrace.agent.spool.StopSignal;
import io.geartrace.formats.Formats;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes transfers of what a station receives, and holds the station until each is in the spool. */
final class Intake implements Inbox, Outlet {
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);
    private static final Duration RETRY = Duration.ofMillis(500);
    /** Reading takes many times a file's size in memory, and the part only decides the partition. */
    private static final int MOST_READ = 2 * 1024 * 1024;

    private final StationConfig config;
    private final Spool spool;
    private final Health health;
    private final StopSignal stop;

    Intake(StationConfig config, Spool spool, Health health, StopSignal stop) {
        this.config = config;
        this.spool = spool;
        this.health = health;
        this.stop = stop;
    }

    @Override
    public void accept(RawFile file, @Nullable String fault) throws IOException {
        List<RawFile> files = List.of(file);
        Optional<String> part = fault == null ? partOf(files) : Optional.empty();
        store(files, Origin.LIVE, part.orElse(Inspection.UNKNOWN_PART), fault);
    }

    @Override
    public void answering(boolean answers) {
        health.set(answers ? null : "the gauge does not answer; is it switched on, and its cable plugged in?");
    }

    @Override
    public Optional<String> partOf(List<RawFile> files) {
        if (size(files) > MOST_READ) {
            return Optional.of(Inspection.UNKNOWN_PART);
        }
        try {
            var trial = new Transfer("", config.name(), Instant.now(), Origin.LIVE, files, config.settings(), null);
            return Optional.of(Formats.read(trial).get(0).part());
        } catch (InputException unreadable) {
            LOG.debug("{}: {}", config.name(), unreadable.getMessage());
        } catch (RuntimeException | StackOverflowError bug) {
            LOG.error("{}: a reader failed; the bytes go on all the same", config.name(), bug);
        }
        return Optional.empty();
    }

    @Override
    public void store(List<RawFile> files, Origin origin, String part, @Nullable String fault) throws IOException {
        Instant now = Instant.now();
        health.received(now);
        for (boolean heldUp = false; ; heldUp = true) {
            try {
                Transfer transfer = config.settings().gauge() == null
                        ? Transfer.of(config.name(), now, origin, files, config.settings())
                                .withFault(fault)
                        : new Transfer(
                                spool.uniqueId(config.name(), now),
                                config.name(),
                                now,
                                origin,
                                files,
                                config.settings(),
                                fault);
                spool.add(new Parcel(key(part), Envelope.seal(transfer)));
                if (heldUp) {
                    health.set(null);
                }
                log(transfer, part);
                return;
            } catch (IOException e) {
                health.set("the spool " + spool.folder() + " takes no more (" + Disk.cause(e)
                        + "), so nothing is acknowledged");
                if (stop.raisedWithin(RETRY)) {
                    LOG.error("{}: stopped with {} bytes that the spool had no room for", config.name(), size(files));
                    throw e;
                }
            }
        }
    }

    /** A damaged file may give any text as its part number. */
    private static String key(String part) {
        return part.substring(0, Math.min(part.length(), 256));
    }

    private void log(Transfer transfer, String part) {
        String what =
                transfer.files().stream().map(file -> file.toString().strip()).collect(Collectors.joining(", "));
        if (transfer.fault() != null) {
            LOG.warn("{}: spooled {} for the quarantine: {}", config.name(), what, transfer.fault());
        } else {
            LOG.info(
                    "{}: spooled {} {} as {}",
                    config.name(),
                    key(part).replaceAll("\\p{Cntrl}", "?"),
                    what,
                    transfer.id());
        }
    }

    private static long size(List<RawFile> files) {
        return files.stream().mapToLong(file -> file.bytes().length).sum();
    }
}
