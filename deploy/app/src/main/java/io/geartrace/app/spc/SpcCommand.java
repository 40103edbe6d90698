package io.geartrace.app.spc;

import picocli.CommandLine.Command;

@Command(name = "spc")
public final class SpcCommand {}
