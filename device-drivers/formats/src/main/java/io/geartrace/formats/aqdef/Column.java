package io.geartrace.formats.aqdef;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A characteristic as a file describes it, and its values in the order of the parts measured. */
record Column(int index, int part, Fields fields, List<Fields> values) {
    /** Attribute characteristics and error log sheets count defects in a sample. */
    boolean countsDefects() {
        int type = fields.code(Key.TYPE, 0);
        return type == 1 || type == 6;
    }

    /** The file's own name for it. */
    String name() {
        return Stream.of(fields.name(Key.NAME), fields.name(Key.NUMBER))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("characteristic " + index);
    }
}
