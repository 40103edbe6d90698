package io.geartrace.pipeline.bus;

import io.geartrace.model.Json;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.archive.EvaluationLog;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Every evaluation, by its position in the archive's log. */
public record EvaluationBacklog(EvaluationLog log) implements Backlog<Evaluated> {
    private static final int PAGE = 200;

    @Override
    public Optional<Stretch<Evaluated>> after(long position, BiPredicate<Long, String> wanted) {
        List<EvaluationLog.Entry> page = log.after(position, PAGE);
        return page.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stretch<>(
                        read(page, wanted), page.get(page.size() - 1).position()));
    }

    public static List<Evaluated> read(List<EvaluationLog.Entry> entries, BiPredicate<Long, String> wanted) {
        return entries.stream()
                .filter(entry -> wanted.test(entry.position(), entry.part()))
                .map(entry -> Json.read(entry.json(), Evaluated.class))
                .toList();
    }

    @Override
    public boolean onlyGrows() {
        return true;
    }
}
