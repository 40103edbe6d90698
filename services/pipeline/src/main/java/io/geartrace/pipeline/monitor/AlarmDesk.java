package io.geartrace.pipeline.monitor;

import io.geartrace.model.Sha256;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.message.Evaluated;
import io.geartrace.pipeline.monitor.process.Trouble;
import io.geartrace.storage.alarm.Alarms;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns news of an episode into its one alarm: a new one, or an addition to the one that has not been closed. */
final class AlarmDesk {
    private static final int MAX_SYMPTOMS = 50;
    private static final int NAMED_IN_MESSAGE = 4;

    private final Alarms alarms;

    AlarmDesk(Alarms alarms) {
        this.alarms = alarms;
    }

    void report(Trouble trouble) {
        Evaluated source = trouble.source();
        Evaluation evaluation = source.evaluation();
        boolean counted = source.number() > 1 && alarms.counts(evaluation.id(), trouble.kind());
        if (counted && trouble.kind().holdsPart()) {
            return; // The second half of a pair of files: the floor already knows of this part.
        }
        Optional<Alarm> running =
                alarms.ofEpisode(trouble.episode()).filter(alarm -> alarm.state() != Alarm.State.CLOSED);
        if (running.isEmpty() && !trouble.onset()) {
            return; // Someone has closed it, knowing that the drift goes on.
        }
        if (running.isEmpty()) {
            List<Alarm.Symptom> symptoms = merge(List.of(), trouble.symptoms());
            alarms.raise(
                    trouble.episode(),
                    new Alarm(
                            Alarm.VERSION,
                            Sha256.id(trouble.kind().code(), evaluation.id(), Integer.toString(source.number())),
                            1,
                            trouble.kind(),
                            Alarm.State.OPEN,
                            evaluation.part(),
                            evaluation.machine(),
                            source.station(),
                            evaluation.id(),
                            evaluation.id(),
                            1,
                            source.receivedAt(),
                            source.receivedAt(),
                            message(trouble, symptoms),
                            symptoms,
                            evaluation.findings(),
                            null,
                            null,
                            evaluation.simulated()));
            return;
        }
        Alarm before = running.get();
        List<Alarm.Symptom> symptoms = merge(before.characteristics(), trouble.symptoms());
        // Whoever acknowledged a warning knows of its characteristics; of a further bad part they do not.
        boolean news = trouble.kind().holdsPart()
                || symptoms.size() > before.characteristics().size();
        alarms.extend(
                before,
                new Alarm(
                        Alarm.VERSION,
                        before.id(),
                        before.revision() + 1,
                        before.kind(),
                        news ? Alarm.State.OPEN : before.state(),
                        before.part(),
                        before.machine(),
                        before.station(),
                        before.inspection(),
                        evaluation.id(),
                        before.count() + (counted ? 0 : 1),
                        before.raisedAt(),
                        Collections.max(List.of(before.updatedAt(), source.receivedAt())),
                        message(trouble, symptoms),
                        symptoms,
                        evaluation.findings().isEmpty() ? before.diagnosis() : evaluation.findings(),
                        before.acknowledged(),
                        null,
                        before.simulated() && evaluation.simulated()));
    }

    private static List<Alarm.Symptom> merge(List<Alarm.Symptom> earlier, List<Alarm.Symptom> later) {
        Map<String, Alarm.Symptom> byLabel = new LinkedHashMap<>();
        Stream.concat(earlier.stream(), later.stream()).forEach(symptom -> byLabel.put(symptom.label(), symptom));
        return byLabel.values().stream().limit(MAX_SYMPTOMS).toList();
    }

    /** The latest news in full, and the episode's other characteristics by name. */
    private static String message(Trouble trouble, List<Alarm.Symptom> all) {
        if (trouble.symptoms().isEmpty()) {
            Evaluation evaluation = trouble.source().evaluation();
            return "The inspection" + (evaluation.serial() == null ? "" : " of " + evaluation.serial()) + " is "
                    + evaluation.verdict().code()
                    + (evaluation.warnings().isEmpty()
                            ? ""
                            : ": "
                                    + String.join(
                                            "; ",
                                            evaluation.warnings().stream()
                                                    .limit(NAMED_IN_MESSAGE)
                                                    .toList()));
        }
        Alarm.Symptom lead = trouble.symptoms().get(0);
        List<String> others = all.stream()
                .map(Alarm.Symptom::label)
                .filter(label -> !label.equals(lead.label()))
                .toList();
        if (others.isEmpty()) {
            return lead.message();
        }
        int more = others.size() - NAMED_IN_MESSAGE;
        return lead.message() + "; also "
                + String.join(", ", others.stream().limit(NAMED_IN_MESSAGE).toList())
                + (more > 0 ? " and " + more + " more" : "");
    }
}
