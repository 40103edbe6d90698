package io.geartrace.app.spc;

import picocli.CommandLine.Command;

@Command(name = "gauge-study")
public final class GaugeStudyCommand {}
