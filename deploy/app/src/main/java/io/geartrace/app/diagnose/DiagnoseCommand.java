package io.geartrace.app.diagnose;

import picocli.CommandLine.Command;

@Command(name = "diagnose")
public final class DiagnoseCommand {}
