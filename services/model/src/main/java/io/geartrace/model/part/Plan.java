package io.geartrace.model.part;

import io.geartrace.model.Flank;
import java.util.List;

/**
 * What an inspection on a gear tester must hold to be complete.
 *
 * @param profileTeeth on how many teeth the profile is traced, on each of {@code flanks}
 * @param values further symbols that must have a value, such as MdK
 */
public record Plan(
        int profileTeeth, int leadTeeth, boolean index, boolean runout, List<Flank> flanks, List<String> values) {
    public Plan {
        flanks = List.copyOf(flanks);
        values = List.copyOf(values);
    }
}
