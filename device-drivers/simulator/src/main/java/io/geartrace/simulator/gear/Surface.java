package io.geartrace.simulator.gear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The flanks as they were made: the deviation at any point, in µm along the transverse line of action. */
final class Surface {
    private static final double UM_PER_MM = 1000;

    private final Involute gear;
    private final List<ToDoubleFunction<FlankPoint>> causes = new ArrayList<>();

    Surface(Involute gear, List<Fault> faults) {
        this.gear = gear;
        causes.add(new HobPasses(gear, faults)::deviation);
        faults.forEach(this::add);
    }

    double deviation(int tooth, Side side, double roll, double face) {
        FlankPoint point = gear.point(tooth, side, roll, face);
        double sum = 0;
        for (ToDoubleFunction<FlankPoint> cause : causes) {
            sum += cause.applyAsDouble(point);
        }
        return sum;
    }

    /** Feed marks, hob runout and thread error are not added here: they compete, in {@link HobPasses}. */
    private void add(Fault fault) {
        double width = gear.design.faceWidth();
        if (fault instanceof Fault.Eccentricity f) {
            double dx = f.amount() * Math.cos(Math.toRadians(-f.direction()));
            double dy = f.amount() * Math.sin(Math.toRadians(-f.direction()));
            causes.add(p -> p.moved(dx, dy, 0));
        } else if (fault instanceof Fault.Wobble f) {
            double leanX = f.amount() / width * Math.cos(Math.toRadians(-f.direction()));
            double leanY = f.amount() / width * Math.sin(Math.toRadians(-f.direction()));
            causes.add(p -> p.moved(leanX * p.height(), leanY * p.height(), -leanX * p.x() - leanY * p.y()));
        } else if (fault instanceof Fault.PressureAngle f) {
            ToDoubleFunction<FlankPoint> left = otherBaseCircle(f.left());
            ToDoubleFunction<FlankPoint> right = otherBaseCircle(f.right());
            causes.add(p -> (p.side() == Side.LEFT ? left : right).applyAsDouble(p));
        } else if (fault instanceof Fault.Helix f) {
            double extraTurn =
                    (Math.tan(gear.helix + Math.toRadians(f.degrees())) - Math.tan(gear.helix)) / gear.radius;
            causes.add(p -> p.side().sign * extraTurn * p.height() * gear.baseRadius * UM_PER_MM);
        } else if (fault instanceof Fault.Taper f) {
            causes.add(p -> p.rackWithdrawn(f.amount() * p.hobHeight() / width));
        } else if (fault instanceof Fault.Infeed f) {
            causes.add(p -> p.rackWithdrawn(f.amount()));
        } else if (fault instanceof Fault.Crowning f) {
            causes.add(p -> -f.amount() * square(2 * p.hobHeight() / width));
        } else if (fault instanceof Fault.TipRelief f) {
            causes.add(p -> p.roll() > gear.tipRoll - f.length()
                    ? -f.amount() * (1 - (gear.tipRoll - p.roll()) / f.length())
                    : 0);
        } else if (fault instanceof Fault.Twist f) {
            double depth = gear.tipRoll - gear.startRoll;
            causes.add(p -> p.side().sign * f.amount() * p.height() / width * (p.roll() - gear.pitchRoll) / depth);
        } else if (fault instanceof Fault.Damage f) {
            Design.require(f.tooth() <= gear.design.teeth(), "the gear has no tooth " + f.tooth());
            causes.add(p -> p.tooth() == f.tooth() && p.side() == f.side()
                    ? f.height()
                            * Math.exp(-(square(p.roll() - gear.pitchRoll) + square(p.height())) / square(f.radius()))
                    : 0);
        } else if (fault instanceof Fault.Waviness f) {
            causes.add(p ->
                    p.side().sign * f.amplitude() * Math.cos(f.order() * p.tableAngle() + Math.toRadians(f.phase())));
        } else if (fault instanceof Fault.ToolWear f) {
            causes.add(p -> f.amount() * (1 + 2 * square(1 - p.towardTip())) / 3);
        } else if (fault instanceof Fault.ServiceWear f) {
            causes.add(p -> p.side() == f.side() ? -f.depth() * sliding(p.roll()) / sliding(gear.startRoll) : 0);
        }
    }

    /** A rack of another pressure angle unwinds its involute from another base circle, through the same pitch point. */
    private ToDoubleFunction<FlankPoint> otherBaseCircle(double degrees) {
        double pressure = Math.atan(Math.tan(gear.normalPressure + Math.toRadians(degrees)) / Math.cos(gear.helix));
        double baseRadius = gear.radius * Math.cos(pressure);
        double atPitch = involute(gear.radius, baseRadius) - involute(gear.radius, gear.baseRadius);
        return p -> {
            double radius = Math.sqrt(square(gear.baseRadius) + square(p.roll()));
            return (atPitch + involute(radius, gear.baseRadius) - involute(radius, baseRadius))
                    * gear.baseRadius
                    * UM_PER_MM;
        };
    }

    private static double involute(double radius, double baseRadius) {
        double tan = Math.sqrt(Math.max(0, square(radius / baseRadius) - 1));
        return tan - Math.atan(tan);
    }

    /** Specific sliding |1 − ρ₂/ρ₁| against a gear of the same size. */
    private double sliding(double roll) {
        return Math.abs(2 - 2 * gear.pitchRoll / roll);
    }

    private static double square(double value) {
        return value * value;
    }
}
