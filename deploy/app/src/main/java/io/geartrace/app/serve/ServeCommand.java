package io.geartrace.app.serve;

import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.app.installation.ServerConfig;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        sortOptions = false,
        description = "Run the services, with embedded stores unless the configuration names outside ones.")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstallationOptions installation;

    @Mixin
    private ServeOptions ports;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "Address of the pages and the API (default: 127.0.0.1; 0.0.0.0 for all).")
    private @Nullable String bind;

    @Option(
            names = "--roles",
            paramLabel = "ROLE",
            split = ",",
            arity = "1..*",
            description = "Any of evaluator, recorder, monitor and web (default: all).")
    private @Nullable List<ServerConfig.Role> roles;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ServerPlan plan = ports.plan(installation.installation(), bind, roles, false);
        Lifetime.runUntilStopped(lifetime ->
                Server.start(plan, lifetime).describe(spec.commandLine().getOut()));
        return 0;
    }
}
