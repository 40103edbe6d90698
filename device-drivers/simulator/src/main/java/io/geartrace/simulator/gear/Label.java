package io.geartrace.simulator.gear;

import java.time.Instant;

/** What a tester's header says of one gear. */
public record Label(String serial, Instant measuredAt, String machine, String tool, String lot) {}
