package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.spc.Digits;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Messages;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What fails a part. It looks at every tooth and needs no history, since a mean inside its limits proves nothing. */
final class FailedVerdict {
    private FailedVerdict() {}

    static Optional<Alarm.Kind> kind(Verdict verdict) {
        return switch (verdict) {
            case NONCONFORMING -> Optional.of(Alarm.Kind.OUT_OF_TOLERANCE);
            case INCOMPLETE -> Optional.of(Alarm.Kind.INCOMPLETE);
            case UNDECIDED -> Optional.of(Alarm.Kind.UNDECIDED);
            case CONFORMING, NOT_JUDGED -> Optional.empty();
        };
    }

    /** The worst tooth of each characteristic and flank that has the part's verdict; the furthest out first. */
    static List<Alarm.Symptom> symptoms(Evaluation evaluation) {
        record Key(String symbol, @Nullable Flank flank) {}
        Map<Key, Alarm.Symptom> worst = new LinkedHashMap<>();
        evaluation.characteristics().stream()
                .filter(c -> c.verdict() == evaluation.verdict())
                .sorted(Comparator.comparingDouble(FailedVerdict::excess).reversed())
                .forEach(c ->
                        worst.computeIfAbsent(new Key(c.symbol(), c.flank()), key -> symptom(c, evaluation.machine())));
        return List.copyOf(worst.values());
    }

    /** The distance beyond the limit, as a share of the tolerance. */
    private static double excess(Characteristic c) {
        Double value = c.value();
        Double lower = c.lower();
        Double upper = c.upper();
        if (value == null) {
            return 0;
        }
        double span = Math.abs(Objects.requireNonNullElse(upper, 0.0) - Objects.requireNonNullElse(lower, 0.0));
        return Math.max(upper == null ? 0 : value - upper, lower == null ? 0 : lower - value) / (span > 0 ? span : 1);
    }

    private static Alarm.Symptom symptom(Characteristic c, @Nullable String machine) {
        String label = c.label() + (machine == null ? "" : c.tooth() == null ? " on " + machine : ", on " + machine);
        var specification = new Specification(label, Units.label(c.unit()), c.limits(), Nature.SIGNED);
        Double value = c.value();
        String message;
        if (value != null && c.verdict() == Verdict.NONCONFORMING && !c.limits().contain(value)) {
            message = Messages.outOfTolerance(specification, value);
        } else if (value != null && c.verdict() == Verdict.UNDECIDED) {
            message = label + " is " + specification.withUnit(Digits.significant(value, 6))
                    + ", too near its limit to decide";
        } else {
            message = label + " is " + c.verdict().code() + (c.note() == null ? "" : ": " + c.note());
        }
        return new Alarm.Symptom(
                c.symbol(), c.flank(), c.tooth(), value, c.unit(), c.lower(), c.upper(), message, null);
    }
}
