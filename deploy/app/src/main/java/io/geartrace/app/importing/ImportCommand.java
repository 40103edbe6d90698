package io.geartrace.app.importing;

import picocli.CommandLine.Command;

@Command(name = "import")
public final class ImportCommand {}
