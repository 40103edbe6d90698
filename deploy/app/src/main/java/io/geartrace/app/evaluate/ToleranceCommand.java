package io.geartrace.app.evaluate;

import picocli.CommandLine.Command;

@Command(name = "tolerance")
public final class ToleranceCommand {}
