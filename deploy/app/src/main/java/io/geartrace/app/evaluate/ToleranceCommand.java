package io.geartrace.app.evaluate;

import io.geartrace.app.cli.Columns;
import io.geartrace.app.cli.TableOptions;
import io.geartrace.app.cli.TextOrJson;
import io.geartrace.charts.display.Display;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.tolerance.ClassLimits;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "tolerance",
        description =
                "Prints the limits of an accuracy class, and how far each can be trusted. With no options, lists the standards.",
        sortOptions = false)
public final class ToleranceCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--standard", paramLabel = "S", description = "Such as iso-1328-1:2013, the default.")
    private @Nullable String code;

    @Option(names = "--class", paramLabel = "C", description = "The class, grade or quality number.")
    private @Nullable String grade;

    @Mixin
    private GearOptions gear;

    @Mixin
    private TableOptions tables;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson format = TextOrJson.TEXT;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        Tolerances tolerances = tables.tolerances();
        if (code == null && grade == null) {
            var list = new Columns("l").add("Standard", "Title", "Classes, finest first");
            tolerances
                    .all()
                    .forEach(standard ->
                            list.add(standard.code(), standard.title(), String.join(" ", standard.grades())));
            out.print(list.withHeading());
            return;
        }
        Standard standard = tolerances.standard(code != null ? code : Tolerances.ISO_2013);
        if (grade == null) {
            throw new InputException(
                    "--class is missing; " + standard.title() + " has " + String.join(", ", standard.grades()));
        }
        if (!gear.hasFaceWidth() && standard.forGears()) {
            throw new InputException("--teeth and --face-width are needed for " + standard.title());
        }
        ClassLimits limits = standard.classLimits(grade, gear.sizes());
        out.print(format == TextOrJson.JSON ? Json.pretty(limits) + "\n" : text(standard, limits));
    }

    private String text(Standard standard, ClassLimits found) {
        Display display = gear.display();
        var table = new Columns("lrl").add("", display.unit(Units.MICROMETRE), "", "Source");
        standard.limits(gear.sizes(), found.grade())
                .forEach((symbol, tolerance) -> table.add(
                        symbol,
                        display.limits(tolerance.limits(), Units.MICROMETRE),
                        Symbols.name(symbol),
                        tolerance.provenance().code()));
        return standard.title() + " class " + found.grade()
                + (gear.hasFaceWidth() ? ": " + GearOptions.describe(gear.gear(), display.units()) : "") + "\n"
                + table.withHeading()
                + (found.missing().isEmpty()
                        ? ""
                        : "No value at this size and class for " + String.join(", ", found.missing()) + ".\n")
                + (found.provenance().containsValue(Provenance.UNCONFIRMED)
                        ? "Compare unconfirmed limits with your copy of the standard before you judge parts by them.\n"
                        : "");
    }
}
