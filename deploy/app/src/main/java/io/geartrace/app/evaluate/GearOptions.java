package io.geartrace.app.evaluate;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.model.Decimals;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A gear on the command line. */
final class GearOptions {
    /** Stands in where a command needs no face width. */
    private static final double ANY_WIDTH = Double.MAX_VALUE;

    @Option(names = "--module", paramLabel = "M", description = "Normal module in mm.")
    private @Nullable Double module;

    @Option(
            names = "--diametral-pitch",
            paramLabel = "P",
            description = "Normal diametral pitch, instead of the module.")
    private @Nullable Double diametralPitch;

    @Option(names = "--teeth", paramLabel = "Z", description = "Number of teeth, or of a hob's starts.")
    private @Nullable Integer teeth;

    @Option(names = "--face-width", paramLabel = "B", description = "Face width.")
    private @Nullable Double faceWidth;

    @Option(names = "--helix-angle", paramLabel = "DEG", description = "Right hand positive (default: 0).")
    private double helixAngle;

    @Option(names = "--pressure-angle", paramLabel = "DEG", description = "Normal pressure angle (default: 20).")
    private double pressureAngle = 20;

    @Option(
            names = "--profile-shift",
            paramLabel = "X",
            description = "The factor x; positive thickens the teeth (default: 0).")
    private @Nullable Double profileShift;

    @Option(names = "--tip-diameter", paramLabel = "DA", description = "Default: that of an addendum of one module.")
    private @Nullable Double tipDiameter;

    @Option(names = "--internal", description = "An internal gear.")
    private boolean internal;

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "metric (default) or inch, for lengths given and for text. JSON is always mm and µm.")
    private UnitSystem units = UnitSystem.METRIC;

    Display display() {
        return new Display(units, Display.DEFAULT.paper(), Display.DEFAULT.zone());
    }

    double millimetres(double length) {
        return units == UnitSystem.INCH ? length * Units.MM_PER_INCH : length;
    }

    boolean hasFaceWidth() {
        return faceWidth != null;
    }

    GearGeometry gear() {
        if (teeth == null) {
            throw new InputException("--teeth is missing");
        }
        return new GearGeometry(
                module(),
                teeth,
                pressureAngle,
                helixAngle,
                profileShift,
                faceWidth != null ? millimetres(faceWidth) : ANY_WIDTH,
                tipDiameter != null ? millimetres(tipDiameter) : null,
                null,
                internal);
    }

    /** With no face width, for a table that goes by the module. */
    Sizes sizes() {
        return faceWidth != null ? Sizes.of(gear()) : Sizes.ofModule(module(), teeth != null ? teeth : 1);
    }

    static String describe(GearGeometry gear, UnitSystem units) {
        boolean inch = units == UnitSystem.INCH;
        return (gear.internal() ? "internal, " : "")
                + (inch
                        ? "diametral pitch " + Decimals.upTo(Units.MM_PER_INCH / gear.module(), 4)
                        : "module " + Decimals.upTo(gear.module(), 4))
                + ", " + gear.teeth() + " teeth, pressure angle " + Decimals.upTo(gear.pressureAngle(), 3) + "°, "
                + (gear.helixAngle() == 0
                        ? "spur"
                        : "helix " + Decimals.upTo(Math.abs(gear.helixAngle()), 3)
                                + (gear.helixAngle() > 0 ? "° right" : "° left"))
                + ", face width "
                + (inch
                        ? Decimals.upTo(gear.faceWidth() / Units.MM_PER_INCH, 4) + " in"
                        : Decimals.upTo(gear.faceWidth(), 3) + " mm");
    }

    private double module() {
        double found;
        if (module != null && diametralPitch == null) {
            found = module;
        } else if (module == null && diametralPitch != null) {
            found = Units.MM_PER_INCH / diametralPitch;
        } else {
            throw new InputException("give either --module or --diametral-pitch");
        }
        if (!(found > 0 && Double.isFinite(found))) {
            throw new InputException("the module or diametral pitch must be above 0");
        }
        return found;
    }
}
