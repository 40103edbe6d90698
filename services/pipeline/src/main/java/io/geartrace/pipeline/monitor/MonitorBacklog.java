package io.geartrace.pipeline.monitor;

import io.geartrace.model.message.Evaluated;
import io.geartrace.pipeline.bus.Backlog;
import io.geartrace.pipeline.bus.EvaluationBacklog;
import io.geartrace.storage.archive.EvaluationLog;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** The evaluations that the monitor has yet to take in. Alarms wait while it catches up, so the rest are not even read. */
record MonitorBacklog(EvaluationLog log) implements Backlog<Evaluated> {
    private static final int PAGE = 200;
    /** Positions that one query looks through. */
    private static final int SPAN = 50_000;

    @Override
    public Optional<Stretch<Evaluated>> after(long position, BiPredicate<Long, String> wanted) {
        long until = Math.min(log.last(), position + SPAN);
        if (until <= position) {
            return Optional.empty();
        }
        List<EvaluationLog.Entry> page = log.unwatched(position, until, PAGE);
        return Optional.of(new Stretch<>(
                EvaluationBacklog.read(page, wanted),
                page.size() == PAGE ? page.get(PAGE - 1).position() : until));
    }

    @Override
    public boolean onlyGrows() {
        return true;
    }
}
