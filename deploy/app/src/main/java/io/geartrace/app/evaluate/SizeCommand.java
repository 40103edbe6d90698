package io.geartrace.app.evaluate;

import io.geartrace.app.cli.Columns;
import io.geartrace.app.cli.TextOrJson;
import io.geartrace.charts.display.Display;
import io.geartrace.metrology.size.SizeSheet;
import io.geartrace.metrology.size.ToothSize;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "size",
        description =
                "Converts between span, dimension over balls or pins, and tooth thickness. With none of them given, starts from the profile shift.",
        sortOptions = false)
public final class SizeCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private GearOptions options;

    @Option(
            names = {"--ball", "--pin"},
            paramLabel = "D",
            description = "Diameter of the ball or pin (default: one that touches mid-flank).")
    private @Nullable Double ball;

    @Option(
            names = "--span-teeth",
            paramLabel = "K",
            description = "Teeth spanned (default: as many as touch mid-flank).")
    private @Nullable Integer spanTeeth;

    @Option(names = "--thickness", paramLabel = "SN", description = "A normal arc tooth thickness to convert.")
    private @Nullable Double thickness;

    @Option(
            names = "--chordal-thickness",
            paramLabel = "SC",
            description = "A chordal thickness at the reference cylinder to convert.")
    private @Nullable Double chord;

    @Option(names = "--span", paramLabel = "WK", description = "A span to convert; needs --span-teeth.")
    private @Nullable Double span;

    @Option(
            names = "--over-balls",
            paramLabel = "MDK",
            description = "A dimension over (or between) balls to convert; needs --ball.")
    private @Nullable Double overBalls;

    @Option(
            names = "--over-pins",
            paramLabel = "MDR",
            description = "A dimension over (or between) pins to convert; needs --pin.")
    private @Nullable Double overPins;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson format = TextOrJson.TEXT;

    @Override
    public void run() {
        SizeSheet sheet =
                SizeSheet.of(given(options.gear()), spanTeeth, ball == null ? null : options.millimetres(ball));
        spec.commandLine().getOut().print(format == TextOrJson.JSON ? Json.pretty(sheet) + "\n" : text(sheet));
    }

    private ToothSize given(GearGeometry gear) {
        if (Stream.of(thickness, chord, span, overBalls, overPins)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new InputException("give only one size to convert");
        }
        if (span != null) {
            return ToothSize.ofSpan(gear, needed(spanTeeth, "--span needs --span-teeth"), options.millimetres(span));
        }
        if (overBalls != null) {
            return ToothSize.ofDimension(
                    gear,
                    ToothSize.Gauge.BALLS,
                    options.millimetres(needed(ball, "--over-balls needs --ball")),
                    options.millimetres(overBalls));
        }
        if (overPins != null) {
            return ToothSize.ofDimension(
                    gear,
                    ToothSize.Gauge.PINS,
                    options.millimetres(needed(ball, "--over-pins needs --pin")),
                    options.millimetres(overPins));
        }
        if (chord != null) {
            return ToothSize.ofChord(gear, options.millimetres(chord));
        }
        return thickness != null ? new ToothSize(gear, options.millimetres(thickness)) : ToothSize.nominal(gear);
    }

    private String text(SizeSheet sheet) {
        String gauges =
                " of " + length(sheet.ballDiameter()) + ", touching at diameter " + length(sheet.ballContactDiameter());
        String over = options.gear().internal() ? "Dimension between " : "Dimension over ";
        Map<String, String> meanings = Map.of(
                "sn", "Normal tooth thickness, as of a profile shift of " + Display.fixed(sheet.profileShift(), 4),
                "Wk",
                        "Span over " + sheet.spanTeeth() + (options.gear().internal() ? " spaces" : " teeth")
                                + ", touching at diameter " + length(sheet.spanContactDiameter()),
                "MdK", over + "balls" + gauges,
                "MdR", over + "pins" + gauges);
        var table = new Columns("lrl");
        sheet.sizes().forEach((symbol, size) -> table.add(symbol, length(size), meanings.getOrDefault(symbol, "")));
        table.add(
                "sc",
                length(sheet.chordalThickness()),
                "Chordal thickness, " + length(sheet.chordalHeight()) + " below the tip");
        return table
                + sheet.warnings().stream()
                        .map(warning -> "Warning: " + warning + "\n")
                        .collect(Collectors.joining());
    }

    private String length(@Nullable Double millimetres) {
        return options.display().quantity(millimetres, Units.MILLIMETRE);
    }

    private static <T> T needed(@Nullable T value, String message) {
        if (value == null) {
            throw new InputException(message);
        }
        return value;
    }
}
