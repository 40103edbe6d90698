package io.geartrace.charts.report;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values on record, and which of them the report has shown so far: none may be left out. */
final class Ledger {
    private record Key(
            String symbol,
            @Nullable Flank flank,
            @Nullable Integer tooth,
            @Nullable Double at) {
        static Key of(Characteristic c) {
            return new Key(c.symbol(), c.flank(), c.tooth(), c.at());
        }
    }

    private final List<Characteristic> unshown;

    Ledger(Evaluation onRecord) {
        unshown = new ArrayList<>(onRecord.characteristics());
    }

    /** The recorded counterparts of values that were worked out again. */
    List<Characteristic> take(List<Characteristic> fresh) {
        List<Characteristic> taken = new ArrayList<>();
        for (Characteristic c : fresh) {
            Key key = Key.of(c);
            IntStream.range(0, unshown.size())
                    .filter(i -> Key.of(unshown.get(i)).equals(key))
                    .findFirst()
                    .ifPresent(i -> taken.add(unshown.remove(i)));
        }
        return taken;
    }

    List<Characteristic> takeAll(Predicate<Characteristic> wanted) {
        List<Characteristic> taken = unshown.stream().filter(wanted).toList();
        unshown.removeIf(wanted);
        return taken;
    }

    /** The first for each symbol and flank, for a table that has one cell for each. */
    List<Characteristic> takeOneEach(Predicate<Characteristic> wanted) {
        Set<Key> seen = new HashSet<>();
        List<Characteristic> taken =
                unshown.stream().filter(wanted).filter(c -> seen.add(Key.of(c))).toList();
        taken.forEach(unshown::remove);
        return taken;
    }

    /** Whether two evaluations have the same verdict and values, to far below what is printed. */
    static boolean agree(Evaluation one, Evaluation other) {
        List<Characteristic> values = one.characteristics();
        List<Characteristic> others = new Ledger(other).take(values);
        return one.verdict() == other.verdict()
                && others.size() == values.size()
                && IntStream.range(0, values.size())
                        .allMatch(i -> same(values.get(i).value(), others.get(i).value()));
    }

    private static boolean same(@Nullable Double one, @Nullable Double other) {
        return (one == null || other == null) ? Objects.equals(one, other) : Math.abs(one - other) < 1e-6;
    }
}
