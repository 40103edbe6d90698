package io.geartrace.metrology.comparison;

import io.geartrace.metrology.diagnosis.Correction;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.metrology.diagnosis.Mean;
import io.geartrace.metrology.diagnosis.Offsets;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gears of a lot, each at two times.
 *
 * @param greenCut what to add to the green cut so that the mean change brings the gear back to where it was aimed
 */
public record LotComparison(
        List<Comparison> gears, List<MeanChange> changes, CorrectionFile greenCut, List<String> warnings) {
    /** The least that a machine can be set by, in degrees and in µm. */
    private static final double FINEST_ANGLE = 0.001;

    private static final double FINEST_LENGTH = 0.5;

    /** The means of one value over the gears that have it both times. */
    public record MeanChange(
            String symbol, @Nullable Flank flank, String unit, double before, double after, Mean change) {}

    private record Key(String symbol, @Nullable Flank flank, String unit) {}

    /** Pairs the gears by serial number, unless there is just one on each side. */
    public static LotComparison of(List<GearResult> before, List<GearResult> after, @Nullable Double pitchDiameter) {
        if (before.size() == 1 && after.size() == 1) {
            return of(List.of(Comparison.of(before.get(0), after.get(0), pitchDiameter)), List.of());
        }
        Map<String, GearResult> first = bySerial(before, "before");
        Map<String, GearResult> second = bySerial(after, "after");
        List<Comparison> pairs = new ArrayList<>();
        first.forEach((serial, earlier) -> Optional.ofNullable(second.get(serial))
                .ifPresent(later -> pairs.add(Comparison.of(earlier, later, pitchDiameter))));
        List<String> alone = Stream.concat(first.keySet().stream(), second.keySet().stream())
                .filter(serial -> first.containsKey(serial) != second.containsKey(serial))
                .toList();
        return of(
                pairs,
                alone.isEmpty()
                        ? List.of()
                        : List.of("Left out, as they were measured only once: " + String.join(", ", alone) + "."));
    }

    private static Map<String, GearResult> bySerial(List<GearResult> results, String when) {
        Map<String, GearResult> bySerial = new LinkedHashMap<>();
        for (GearResult result : results) {
            String serial = result.evaluation().serial();
            if (serial == null) {
                throw new InputException("a gear measured " + when + " has no serial number, so it cannot be paired");
            }
            if (bySerial.put(serial, result) != null) {
                throw new InputException(
                        "serial number " + serial + " is there twice among the gears measured " + when);
            }
        }
        return bySerial;
    }

    private static LotComparison of(List<Comparison> pairs, List<String> unpaired) {
        if (pairs.isEmpty()) {
            throw new InputException("no serial number was measured both before and after");
        }
        GearResult sample = pairs.get(0).before();
        pairs.forEach(pair -> Comparison.sharedGeometry(sample, pair.before()));
        Map<Key, List<Change>> byValue = new LinkedHashMap<>();
        pairs.forEach(pair -> pair.changes()
                .forEach(change -> byValue.computeIfAbsent(
                                new Key(change.symbol(), change.flank(), change.unit()), key -> new ArrayList<>())
                        .add(change)));
        List<MeanChange> changes = new ArrayList<>();
        byValue.forEach((key, all) -> changes.add(new MeanChange(
                key.symbol,
                key.flank,
                key.unit,
                all.stream().mapToDouble(Change::before).average().orElseThrow(),
                all.stream().mapToDouble(Change::after).average().orElseThrow(),
                Mean.of(all.stream().mapToDouble(Change::change)).orElseThrow())));
        List<Correction> corrections = Correction.cancelling(
                pairs.stream()
                        .map(pair -> Offsets.of(pair.after()).minus(Offsets.of(pair.before())))
                        .toList(),
                Objects.requireNonNull(sample.geometry()),
                (setting, amount) ->
                        Math.abs(amount) >= (setting.unit().equals(Units.DEGREE) ? FINEST_ANGLE : FINEST_LENGTH));
        return new LotComparison(
                List.copyOf(pairs),
                List.copyOf(changes),
                CorrectionFile.of(
                        CorrectionFile.Purpose.GREEN_CUT,
                        pairs.stream().map(pair -> pair.before().evaluation()).toList(),
                        corrections),
                Stream.concat(unpaired.stream(), pairs.stream().flatMap(pair -> pair.warnings().stream()))
                        .distinct()
                        .toList());
    }
}
