package io.geartrace.model.part;

import io.geartrace.model.Decimals;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The geometry that a part specification states. Each size may be left to the tester's file. */
public record Nominal(
        @Nullable Double module,
        @Nullable Integer teeth,
        @Nullable Double pressureAngle,
        @Nullable Double helixAngle,
        @Nullable Double profileShift,
        @Nullable Double faceWidth,
        @Nullable Double tipDiameter,
        @Nullable Double rootDiameter,
        @Nullable Boolean internal,
        @Nullable Integer starts,
        @Nullable Integer gashes) {

    public static final Nominal NONE = new Nominal(null, null, null, null, null, null, null, null, null, null, null);

    // What rounding in a file's header can account for.
    private static final double MODULE_MM = 0.001;
    private static final double ANGLE_DEGREES = 0.02;
    private static final double SHIFT = 0.005;
    private static final double LENGTH_MM = 0.05;

    /** The gear, if module, teeth, pressure angle and face width are all stated. */
    public Optional<GearGeometry> gear() {
        if (module == null || teeth == null || pressureAngle == null || faceWidth == null) {
            return Optional.empty();
        }
        return Optional.of(new GearGeometry(
                module,
                teeth,
                pressureAngle,
                helixAngle != null ? helixAngle : 0,
                profileShift,
                faceWidth,
                tipDiameter,
                rootDiameter,
                Objects.equals(internal, true)));
    }

    /** A file's gear with the sizes that it leaves out filled in. */
    public GearGeometry complete(GearGeometry gear) {
        return new GearGeometry(
                gear.module(),
                gear.teeth(),
                gear.pressureAngle(),
                gear.helixAngle(),
                gear.profileShift() != null ? gear.profileShift() : profileShift,
                gear.faceWidth(),
                gear.tipDiameter() != null ? gear.tipDiameter() : tipDiameter,
                gear.rootDiameter() != null ? gear.rootDiameter() : rootDiameter,
                gear.internal());
    }

    /** One sentence for each size in which a file's geometry differs from this one. */
    public List<String> contradictions(Geometry measured) {
        List<String> found = new ArrayList<>();
        compare(found, "module", measured.module(), module, MODULE_MM);
        compare(found, "pressure angle", measured.pressureAngle(), pressureAngle, ANGLE_DEGREES);
        if (measured instanceof GearGeometry gear) {
            compare(found, "number of teeth", gear.teeth(), teeth, 0);
            compare(found, "helix angle", gear.helixAngle(), helixAngle, ANGLE_DEGREES);
            compare(found, "profile shift", gear.profileShift(), profileShift, SHIFT);
            compare(found, "face width", gear.faceWidth(), faceWidth, LENGTH_MM);
            compare(found, "tip diameter", gear.tipDiameter(), tipDiameter, LENGTH_MM);
            compare(found, "root diameter", gear.rootDiameter(), rootDiameter, LENGTH_MM);
            if (internal != null && internal != gear.internal()) {
                found.add(
                        contradiction("it is", internal ? "external" : "internal", internal ? "internal" : "external"));
            }
            if (starts != null || gashes != null) {
                found.add(contradiction("it is", "a gear", "a hob"));
            }
        } else if (measured instanceof HobGeometry hob) {
            compare(found, "number of starts", hob.starts(), starts, 0);
            compare(found, "number of gashes", hob.gashes(), gashes, 0);
            if (teeth != null) {
                found.add(contradiction("it is", "a hob", "a gear"));
            }
        }
        return found;
    }

    private static void compare(
            List<String> found, String what, @Nullable Number file, @Nullable Number part, double allowed) {
        if (file != null && part != null && Math.abs(file.doubleValue() - part.doubleValue()) > allowed) {
            found.add(contradiction(
                    "the " + what + " is", Decimals.upTo(file.doubleValue(), 4), Decimals.upTo(part.doubleValue(), 4)));
        }
    }

    private static String contradiction(String what, String file, String part) {
        return "The geometry contradicts the part: " + what + " " + file + " in the file and " + part
                + " in the specification.";
    }
}
