package io.geartrace.model.inspection;

import java.text.Normalizer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What was measured, when, where and by whom, as far as the file or the station says.
 *
 * @param machine the machine that produced the part, not the tester
 * @param tool the tool that cut the part
 * @param simulated whether the file says that it is simulated
 */
public record Header(
        @Nullable String part,
        @Nullable String serial,
        @Nullable Instant measuredAt,
        @Nullable String machine,
        @Nullable String tool,
        @Nullable String lot,
        @Nullable String operator,
        @Nullable String tester,
        boolean simulated) {
    public static final Header EMPTY = new Header(null, null, null, null, null, null, null, null, false);

    /** These names group inspections, so an accent typed as a character of its own must not make another. */
    public Header {
        part = composed(part);
        machine = composed(machine);
        tool = composed(tool);
    }

    private static @Nullable String composed(@Nullable String name) {
        return name == null ? null : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** This header with its gaps filled from another. */
    public Header orElse(Header other) {
        return new Header(
                first(part, other.part),
                first(serial, other.serial),
                first(measuredAt, other.measuredAt),
                first(machine, other.machine),
                first(tool, other.tool),
                first(lot, other.lot),
                first(operator, other.operator),
                first(tester, other.tester),
                simulated || other.simulated);
    }

    private static <T> @Nullable T first(@Nullable T preferred, @Nullable T fallback) {
        return preferred != null ? preferred : fallback;
    }
}
