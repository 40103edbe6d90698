package io.geartrace.app.hob;

import picocli.CommandLine.Command;

@Command(name = "certify")
public final class CertifyCommand {}
