package io.geartrace.app.hob;

import picocli.CommandLine.Command;

@Command(name = "verify")
public final class VerifyCommand {}
