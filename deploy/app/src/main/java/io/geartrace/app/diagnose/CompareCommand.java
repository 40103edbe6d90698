package io.geartrace.app.diagnose;

import picocli.CommandLine.Command;

@Command(name = "compare")
public final class CompareCommand {}
