package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.SheetHead;
import io.geartrace.formats.sheet.SheetKey;
import io.geartrace.formats.sheet.SheetKeys;
import io.geartrace.formats.text.Dates;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.util.List;
import java.util.stream.Stream;

/** One of the shapes that a mapped table can have. */
sealed interface MappedTable permits PointTable, ResultTable, LogTable {
    String FORMAT = "mapped";

    /** Every column that is read, by its name or by its number. */
    List<String> columns();

    /** Those of them that hold numbers with fractions. */
    List<String> numbers();

    List<Inspection> read(Body body, SheetKeys keys, Dates dates);

    /** An inspection of values alone. Its gear is known where the keys give a module or a diametral pitch. */
    static Inspection ofReadings(String id, Header header, SheetKeys keys, List<Reading> readings) {
        var head = new SheetHead(keys);
        Geometry geometry = keys.has(SheetKey.MODULE) || keys.has(SheetKey.DIAMETRAL_PITCH) ? head.geometry() : null;
        List<Reading> all =
                Stream.concat(readings.stream(), head.readings().stream()).toList();
        return new Inspection(id, FORMAT, header, geometry, head.setup(), List.of(), all, List.of(), null);
    }
}
