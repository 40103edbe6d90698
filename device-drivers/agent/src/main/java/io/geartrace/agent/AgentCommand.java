package io.geartrace.agent;

import picocli.CommandLine.Command;

@Command(name = "agent")
public final class AgentCommand {}
