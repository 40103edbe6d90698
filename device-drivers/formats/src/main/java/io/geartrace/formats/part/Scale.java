package io.geartrace.formats.part;

import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Coded;
import io.geartrace.model.Units;
import io.geartrace.model.part.Axis;
import io.geartrace.model.part.Polyline;

/** The units of a specification: mm and µm, or inches and 0.0001 in. */
enum Scale implements Coded {
    MM(1, 1),
    INCH(Units.MM_PER_INCH, Units.MM_PER_INCH / 10);

    private final double toMillimetres;
    private final double toMicrometres;

    Scale(double toMillimetres, double toMicrometres) {
        this.toMillimetres = toMillimetres;
        this.toMicrometres = toMicrometres;
    }

    /** A length above 0, in mm. */
    double size(Value value) {
        return Numbers.scale(value.positive(), toMillimetres);
    }

    double deviation(Value value) {
        return Numbers.scale(value.number(), toMicrometres);
    }

    /** A deviation above 0, in µm. */
    double amount(Value value) {
        return Numbers.scale(value.positive(), toMicrometres);
    }

    double position(Value value, Axis axis) {
        return Numbers.scale(value.number(), along(axis));
    }

    Polyline polyline(Value value, Axis axis) {
        return value.polyline(along(axis), toMicrometres);
    }

    /** The factor for a quantity that is kept in this unit. */
    double factor(String unit) {
        return unit.equals(Units.MICROMETRE) ? toMicrometres : unit.equals(Units.MILLIMETRE) ? toMillimetres : 1;
    }

    private double along(Axis axis) {
        return axis == Axis.ROLL_ANGLE ? 1 : toMillimetres;
    }
}
