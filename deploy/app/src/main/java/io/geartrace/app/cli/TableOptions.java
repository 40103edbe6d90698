package io.geartrace.app.cli;

import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.metrology.tolerance.Tolerances;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --table}, for commands that judge by a standard. */
public final class TableOptions {
    @Option(
            names = "--table",
            paramLabel = "TABLE.csv",
            description = "A tolerance table of the plant's; may be repeated.")
    private List<Path> tables = List.of();

    /** The built-in standards with the tables given. */
    public Tolerances tolerances() {
        return tolerances(Tolerances.builtIn());
    }

    /** A catalogue with the tables given. */
    public Tolerances tolerances(Tolerances base) {
        Tolerances tolerances = base;
        for (Path table : tables) {
            Tolerances before = tolerances;
            tolerances = UserFiles.read(table, bytes -> before.with(ToleranceTableReader.read(bytes)));
        }
        return tolerances;
    }
}
