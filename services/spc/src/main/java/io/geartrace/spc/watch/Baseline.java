package io.geartrace.spc.watch;

import io.geartrace.spc.chart.ControlLimits;

/** Frozen limits, and the first and last position of the points that they were learned from. */
public record Baseline(ControlLimits limits, long from, long to) {}
