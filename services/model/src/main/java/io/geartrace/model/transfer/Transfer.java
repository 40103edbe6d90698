package io.geartrace.model.transfer;

import io.geartrace.model.Sha256;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One delivery from a station: a file, files that can only be read together, or a gauge's record.
 *
 * @param id the same whenever the same delivery is repeated
 * @param fault what went wrong on the line; such a transfer is quarantined unread
 */
public record Transfer(
        String id,
        String station,
        Instant receivedAt,
        Origin origin,
        List<RawFile> files,
        ReadSettings settings,
        @Nullable String fault) {

    /** The most bytes that one transfer may hold; a real inspection has about 120 kB. */
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    public Transfer {
        files = List.copyOf(files);
        if (files.isEmpty()) {
            throw new IllegalArgumentException("a transfer needs a file");
        }
    }

    /** A transfer whose id follows from the files' bytes alone, not from their names, the station or the time. */
    public static Transfer of(
            String station, Instant receivedAt, Origin origin, List<RawFile> files, ReadSettings settings) {
        String id = Sha256.id(files.stream().map(RawFile::sha256).sorted().toArray(String[]::new));
        return new Transfer(id, station, receivedAt, origin, files, settings, null);
    }

    public Transfer withFault(@Nullable String newFault) {
        return new Transfer(id, station, receivedAt, origin, files, settings, newFault);
    }

    /** The id of the inspection at an index in this transfer. The first has the transfer's own. */
    public String inspectionId(int index) {
        return index == 0 ? id : id + "-" + index;
    }
}
