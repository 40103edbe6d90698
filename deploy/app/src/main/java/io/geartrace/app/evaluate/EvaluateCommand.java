package io.geartrace.app.evaluate;

import picocli.CommandLine.Command;

@Command(name = "evaluate")
public final class EvaluateCommand {}
