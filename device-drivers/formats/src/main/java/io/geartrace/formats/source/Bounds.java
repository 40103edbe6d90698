package io.geartrace.formats.source;

import io.geartrace.model.InputException;

/** The most that a file may hold. Each lies far above real use, and keeps a damaged count from taking all memory. */
public final class Bounds {
    public static final int POINTS_PER_TRACE = 100_000;
    public static final int TRACES = 5_000;
    public static final int TEETH = 10_000;
    public static final int CHARACTERISTICS = 10_000;
    public static final int INSPECTIONS = 100_000;
    public static final int READINGS = 1_000_000;

    /** In µm. From here on a value is a placeholder such as −9999, or in the wrong unit. */
    public static final double DEVIATION = 8_999;

    private Bounds() {}

    /** Refuses a count above its bound; {@code what} is a plural. */
    public static void require(long count, int most, int line, String what) {
        if (count > most) {
            throw InputException.atLine(line, "more than " + most + " " + what + " are not read; split the file");
        }
    }
}
