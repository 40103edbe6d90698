package io.geartrace.app.user;

import picocli.CommandLine.Command;

@Command(name = "user")
public final class UserCommand {}
