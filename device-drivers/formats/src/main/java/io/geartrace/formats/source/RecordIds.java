package io.geartrace.formats.source;

import io.geartrace.model.Sha256;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Ids for the records of a file that grows and is delivered again. A record that has a clock time or a serial number is
 * the same record in every delivery; any other could equal a different part's, and goes by its transfer.
 */
public final class RecordIds {
    private final Map<String, Integer> seen = new HashMap<>();

    /** The id of the next record, or the empty id. {@code time} is as the file spells it. */
    public String next(Header header, String time, List<Reading> readings) {
        if (header.serial() == null && time.indexOf(':') < 0) {
            return "";
        }
        Stream<Object> about = Stream.of(header.part(), header.serial(), time, header.machine(), header.lot());
        Stream<Object> values =
                readings.stream().flatMap(r -> Stream.<Object>of(r.symbol(), r.flank(), r.tooth(), r.value()));
        String content =
                Sha256.id(Stream.concat(about, values).map(String::valueOf).toArray(String[]::new));
        return Sha256.id(content, String.valueOf(seen.merge(content, 1, Integer::sum)));
    }
}
