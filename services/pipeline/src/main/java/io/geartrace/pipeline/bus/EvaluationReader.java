package io.geartrace.pipeline.bus;

import io.geartrace.model.Json;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.storage.archive.EvaluationLog;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads evaluations, and takes from the archive those that Kafka no longer has. Each message carries its position in the
 * archive's log, and that position is committed beside the offset.
 */
final class EvaluationReader extends GroupReader {
    static final String POSITION_HEADER = "geartrace-position";
    private static final Logger LOG = LoggerFactory.getLogger(EvaluationReader.class);
    private static final int PAGE = 200;

    private final EvaluationLog log;
    private final java.util.function.Consumer<List<Evaluated>> handler;
    /** Partitions that are paused while they catch up, with the position that each has reached. */
    private final Map<TopicPartition, Long> behind = new HashMap<>();

    EvaluationReader(
            KafkaSettings kafka,
            Supplier<String> group,
            Bus.Pace pace,
            EvaluationLog log,
            java.util.function.Consumer<List<Evaluated>> handler) {
        super(kafka, group, Topics.EVALUATIONS, pace);
        this.log = log;
        this.handler = handler;
    }

    @Override
    void handle(List<ConsumerRecord<byte[], byte[]>> batch) {
        handler.accept(
                batch.stream().flatMap(record -> parse(record, Evaluated.class)).toList());
    }

    @Override
    String bookmark(ConsumerRecord<byte[], byte[]> last) {
        return header(last, POSITION_HEADER).orElse("");
    }

    /** A partition is behind if the group has never read it, or if Kafka has dropped messages that it has not read. */
    @Override
    void assigned(Consumer<byte[], byte[]> member, Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> committed = member.committed(Set.copyOf(partitions));
        member.beginningOffsets(partitions).forEach((partition, first) -> {
            OffsetAndMetadata offset = committed.get(partition);
            behind.remove(partition);
            if (offset == null || offset.offset() < first) {
                behind.put(
                        partition,
                        offset != null && offset.metadata().matches("\\d{1,18}")
                                ? Long.parseLong(offset.metadata())
                                : 0);
                member.seek(partition, first);
                member.pause(List.of(partition));
            }
        });
    }

    /** One page at a time, so that the member goes on polling and keeps its place in the group. */
    @Override
    boolean catchUp(Consumer<byte[], byte[]> member) {
        behind.keySet().retainAll(member.assignment());
        if (behind.isEmpty()) {
            return false;
        }
        List<EvaluationLog.Entry> page = log.after(Collections.min(behind.values()), PAGE);
        if (page.isEmpty()) {
            Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
            behind.forEach((partition, position) ->
                    offsets.put(partition, new OffsetAndMetadata(member.position(partition), position.toString())));
            member.commitSync(offsets);
            member.resume(behind.keySet());
            behind.clear();
            return false;
        }
        int partitions = member.partitionsFor(Topics.EVALUATIONS).size();
        handler.accept(page.stream()
                .filter(entry ->
                        entry.position() > behind.getOrDefault(partitionOf(entry.part(), partitions), Long.MAX_VALUE))
                .map(entry -> Json.read(entry.json(), Evaluated.class))
                .toList());
        long reached = page.get(page.size() - 1).position();
        behind.replaceAll((partition, position) -> Math.max(position, reached));
        LOG.debug("caught up to position {} of the archive", reached);
        return true;
    }

    /** As Kafka's producer places a key. */
    private static TopicPartition partitionOf(String part, int partitions) {
        return new TopicPartition(
                Topics.EVALUATIONS,
                Utils.toPositive(Utils.murmur2(part.getBytes(StandardCharsets.UTF_8))) % partitions);
    }
}
