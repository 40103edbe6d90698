package io.geartrace.agent.config;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.ReadSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a tester's files do not say about themselves, from the command line or a station's entry. */
public final class ReadOptions {
    @Mixin
    FileOptions files = new FileOptions();

    @Option(names = "--part-number", paramLabel = "TEXT", description = "Part number, where the data names none.")
    @Nullable
    String part;

    @Option(
            names = "--machine",
            paramLabel = "TEXT",
            description = "Machine that made the parts, where the data names none.")
    @Nullable
    String machine;

    @Option(names = "--tool", paramLabel = "TEXT", description = "Tool that cut the parts, where the data names none.")
    @Nullable
    String tool;

    @Option(names = "--tester", paramLabel = "TEXT", description = "Tester's name, where the data gives none.")
    @Nullable
    String tester;

    public ReadSettings settings(@Nullable GaugeSetup gauge) {
        return files.settings(gauge, new Header(part, null, null, machine, tool, null, null, tester, false));
    }
}
