package io.geartrace.app.evaluate;

import picocli.CommandLine.Command;

@Command(name = "size")
public final class SizeCommand {}
