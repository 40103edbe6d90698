package io.geartrace.metrology.reading;

import io.geartrace.model.Decimals;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values that a tester or gauge worked out itself. Each is set beside ours, or judged where we have none. */
public final class TesterResults {
    /** The note on a value of the tester's that stands among ours because we have no trace for it. */
    public static final String NO_TRACE = "the tester's value";

    /** Testers print to 0.1 µm, so values that are more than 0.1 µm apart as printed differ by more than this. */
    private static final double DIFFERENT = 0.15;

    /** Files state the place of an extra trace to a few decimals, or as a rounded diameter. */
    private static final double SAME_PLACE_MM = 0.05;

    private final List<Reading> unmatched;

    public TesterResults(List<Reading> readings) {
        unmatched = new ArrayList<>(readings);
    }

    /** Whether our value and the tester's are more than 0.1 µm apart, once ours is rounded as a printout is. */
    public static boolean differs(Characteristic c) {
        return c.value() != null
                && c.testerValue() != null
                && c.unit().equals(Units.MICROMETRE)
                && Math.abs(c.value() - (c.nature() == Nature.MAGNITUDE ? Math.abs(c.testerValue()) : c.testerValue()))
                        > DIFFERENT;
    }

    /** Our value with the tester's beside it, and with the tester's limits if it has none. */
    public Characteristic beside(Characteristic ours) {
        for (int i = 0; i < unmatched.size(); i++) {
            Reading reading = unmatched.get(i);
            if (same(reading, ours)
                    && (reading.value() == null
                            || (ours.value() != null && reading.unit().equals(ours.unit())))) {
                unmatched.remove(i);
                Characteristic both = ours.withTesterValue(reading.value());
                boolean limited = reading.limits().any()
                        && !ours.limits().any()
                        && reading.unit().equals(ours.unit());
                return limited ? both.withLimits(reading.limits(), "tester's file", Provenance.STATED) : both;
            }
        }
        return ours;
    }

    /** Takes out the readings so far unmatched that meet a test, as values not judged yet. */
    public List<Characteristic> take(Predicate<Reading> wanted, @Nullable String note) {
        List<Characteristic> taken = unmatched.stream()
                .filter(wanted)
                .map(reading -> characteristic(reading, note))
                .toList();
        unmatched.removeIf(wanted);
        return taken;
    }

    /** "fHa left, tooth 44: 13.7 µm here, 13.2 µm on the tester's printout". */
    public static String difference(Characteristic c) {
        return c.label() + ": " + Decimals.fixed(Objects.requireNonNull(c.value()), 2)
                + " µm here, but the tester printed " + Decimals.upTo(Objects.requireNonNull(c.testerValue()), 2)
                + " µm.";
    }

    private static boolean same(Reading reading, Characteristic ours) {
        return reading.symbol().equals(ours.symbol())
                && reading.flank() == ours.flank()
                && Objects.equals(reading.tooth(), ours.tooth())
                && (reading.at() == null
                        ? ours.at() == null
                        : ours.at() != null && Math.abs(reading.at() - ours.at()) <= SAME_PLACE_MM);
    }

    private static Characteristic characteristic(Reading reading, @Nullable String note) {
        Nature nature = Symbols.find(reading.symbol())
                .map(Symbols.Quantity::nature)
                .orElse(reading.boundedAtZero() ? Nature.MAGNITUDE : Nature.SIGNED);
        Characteristic c = Characteristic.of(
                        reading.symbol(), nature, reading.flank(), reading.tooth(), reading.value(), reading.unit())
                .withAt(reading.at())
                .withNote(note == null || reading.value() == null ? reading.note() : note);
        return reading.limits().any() ? c.withLimits(reading.limits(), "tester's file", Provenance.STATED) : c;
    }
}
