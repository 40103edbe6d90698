package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.Evaluated;
import io.geartrace.spc.watch.Concern;
import io.geartrace.spc.watch.StreamWatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what one inspection has to tell the floor, by kind of alarm. */
final class News {
    private static final Comparator<Alarm.Symptom> SOONEST_FIRST = Comparator.comparingInt(symptom ->
            symptom.forecast() == null ? Integer.MAX_VALUE : symptom.forecast().parts());

    private final Map<Alarm.Kind, List<Alarm.Symptom>> symptoms = new EnumMap<>(Alarm.Kind.class);
    private final Set<Alarm.Kind> onsets = EnumSet.noneOf(Alarm.Kind.class);

    void add(Alarm.Kind kind, boolean onset, List<Alarm.Symptom> found) {
        symptoms.computeIfAbsent(kind, absent -> new ArrayList<>()).addAll(found);
        if (onset) {
            onsets.add(kind);
        }
    }

    /** Tolerance is the verdict's matter, and a weaker warning adds nothing to a graver one about the same stream. */
    void add(Concern concern, Metric metric, Limits limits, StreamWatcher watcher) {
        boolean fresh = concern.onset() && !metric.verdict().fails();
        boolean tell = switch (concern.kind()) {
            case DRIFT -> true;
            case NEAR_LIMIT -> fresh;
            case RULE -> fresh && !watcher.troubledBy(Alarm.Kind.DRIFT) && !watcher.troubledBy(Alarm.Kind.NEAR_LIMIT);
            default -> false;
        };
        if (tell) {
            add(
                    concern.kind(),
                    concern.onset(),
                    List.of(new Alarm.Symptom(
                            metric.symbol(),
                            metric.flank(),
                            null,
                            concern.value(),
                            metric.unit(),
                            limits.lower(),
                            limits.upper(),
                            concern.message(),
                            concern.forecast())));
        }
    }

    List<Trouble> troubles(Evaluated source, Episodes episodes) {
        foldRuleSignals(source.evaluation().verdict());
        List<Trouble> troubles = new ArrayList<>();
        symptoms.forEach((kind, found) -> troubles.add(new Trouble(
                episodes.join(kind, source),
                kind,
                onsets.contains(kind),
                source,
                found.stream().sorted(SOONEST_FIRST).toList())));
        return troubles;
    }

    /** One fault moves many characteristics. A reject says enough by itself, and another warning takes the signals along. */
    private void foldRuleSignals(Verdict verdict) {
        Optional<Alarm.Kind> graver = Stream.of(Alarm.Kind.DRIFT, Alarm.Kind.NEAR_LIMIT)
                .filter(symptoms::containsKey)
                .findFirst();
        if (verdict == Verdict.NONCONFORMING) {
            symptoms.remove(Alarm.Kind.RULE);
        } else if (graver.isPresent() && symptoms.containsKey(Alarm.Kind.RULE)) {
            add(graver.get(), true, symptoms.remove(Alarm.Kind.RULE));
        }
    }
}
