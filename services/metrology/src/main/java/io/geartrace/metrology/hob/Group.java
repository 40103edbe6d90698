package io.geartrace.metrology.hob;

import io.geartrace.metrology.judge.Grading;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group of tests that can decide on a hob.
 *
 * @param missing the tests that it needs and lacks, in words
 */
record Group(List<Characteristic> values, List<String> missing) {
    /** The line of action needs both flanks of every start. */
    static Group action(HobGeometry hob, List<Characteristic> all) {
        return of(
                hob,
                all,
                false,
                HobItem.ACTION_CONTACT_REGION,
                "line of action (measured, or composed from lead and edge profile)");
    }

    /** The element tests need at least the lead of both flanks of every start. */
    static Group elements(HobGeometry hob, List<Characteristic> all) {
        return of(hob, all, true, HobItem.LEAD_EDGE_TO_EDGE, "lead");
    }

    private static Group of(HobGeometry hob, List<Characteristic> all, boolean element, HobItem needed, String name) {
        List<Characteristic> values =
                all.stream().filter(c -> HobItem.of(c).element() == element).toList();
        List<String> places = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            IntStream.rangeClosed(1, hob.starts())
                    .filter(start -> values.stream()
                            .noneMatch(c ->
                                    HobItem.of(c) == needed && c.flank() == flank && Objects.equals(c.tooth(), start)))
                    .forEach(start ->
                            places.add(flank.code() + " flank" + (hob.starts() > 1 ? " of start " + start : "")));
        }
        return new Group(
                values,
                places.isEmpty()
                        ? List.of()
                        : List.of("There is no " + name + " for: " + String.join(", ", places) + "."));
    }

    Group and(Group other) {
        return new Group(
                Stream.concat(values.stream(), other.values.stream()).toList(),
                Stream.concat(missing.stream(), other.missing.stream()).toList());
    }

    /** This group as far as it was measured. */
    Group asMeasured() {
        return new Group(values, List.of());
    }

    Verdict verdict() {
        return values.stream()
                .map(Characteristic::verdict)
                .reduce(missing.isEmpty() ? Verdict.NOT_JUDGED : Verdict.INCOMPLETE, Verdict::worse);
    }

    /** A class is a statement on the whole hob, so there is none while data is missing. */
    @Nullable
    String achievedClass(Grading grading) {
        boolean whole = missing.isEmpty() && values.stream().noneMatch(c -> c.verdict() == Verdict.INCOMPLETE);
        return whole ? grading.overall(values) : null;
    }

    /** The group that serves the hob better: one that passes, else one that still may, then the finer class. */
    Group orBetter(Group other, Grading grading) {
        List<Verdict> order = List.of(
                Verdict.CONFORMING, Verdict.UNDECIDED, Verdict.NONCONFORMING, Verdict.NOT_JUDGED, Verdict.INCOMPLETE);
        Comparator<Group> worse = Comparator.<Group>comparingInt(group -> order.indexOf(group.verdict()))
                .thenComparingInt(group -> {
                    String achieved = group.achievedClass(grading);
                    int rank =
                            achieved == null ? -1 : grading.standard().grades().indexOf(achieved);
                    return rank < 0 ? Integer.MAX_VALUE : rank;
                });
        return worse.compare(this, other) <= 0 ? this : other;
    }
}
