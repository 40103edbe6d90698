package io.geartrace.pipeline.monitor.process;

import io.geartrace.spc.watch.Baseline;
import java.util.Map;

/**
 * A stretch of a process under one set of control limits.
 *
 * @param from the position at which it starts
 * @param baselines by stream key; a stream that has not learned its limits is absent
 */
public record Phase(int number, long from, String reason, Map<String, Baseline> baselines) {
    static final Phase FIRST = new Phase(1, Long.MIN_VALUE, "Start", Map.of());
}
