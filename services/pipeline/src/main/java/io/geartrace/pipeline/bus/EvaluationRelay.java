package io.geartrace.pipeline.bus;

import io.geartrace.model.message.Topics;
import io.geartrace.storage.archive.EvaluationLog;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Carries evaluations from the archive to Kafka. As the archive is the outbox, a crash between the two writes loses
 * nothing, and history can be judged again while Kafka is away.
 */
final class EvaluationRelay implements Worker.Step {
    private static final int BATCH = 100;

    private final EvaluationLog log;
    private final Publisher publisher;
    private final Semaphore work = new Semaphore(0);

    EvaluationRelay(EvaluationLog log, Publisher publisher) {
        this.log = log;
        this.publisher = publisher;
    }

    void wake() {
        work.release();
    }

    @Override
    public void run() throws InterruptedException {
        work.drainPermits();
        List<EvaluationLog.Entry> entries = log.after(log.published(), BATCH);
        if (entries.isEmpty()) {
            var unused = work.tryAcquire(500, TimeUnit.MILLISECONDS);
            return;
        }
        publisher.publish(entries.stream()
                .map(entry -> new Publisher.Message(
                        Topics.EVALUATIONS,
                        entry.part(),
                        entry.json(),
                        Map.of(CatchUpReader.POSITION_HEADER, Long.toString(entry.position()))))
                .toList());
        log.markPublished(entries.get(entries.size() - 1).position());
    }
}
