package io.geartrace.app.simulate;

import picocli.CommandLine.Command;

@Command(name = "simulate")
public final class SimulateCommand {}
