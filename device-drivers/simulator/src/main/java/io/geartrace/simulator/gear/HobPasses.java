package io.geartrace.simulator.gear;

import java.util.ArrayList;
import java.util.List;

/**
 * The envelope of the hob's passes. Each turn of the gear the hob cuts a tooth space once more, one feed farther on and
 * perhaps with another start; at each point the pass that cuts deepest leaves the surface.
 */
final class HobPasses {
    private final Involute gear;
    private final double feed;
    /** µm of material per mm² of height from the hob's centre: the sagitta x²/d₀ of the hob, seen along the flank. */
    private final double scallop;

    private final int starts;
    private final double threadShift;
    private final List<Fault.HobRunout> runouts = new ArrayList<>();

    HobPasses(Involute gear, List<Fault> faults) {
        this.gear = gear;
        Fault.FeedMarks marks = null;
        Fault.ThreadError thread = null;
        for (Fault fault : faults) {
            if (fault instanceof Fault.FeedMarks f) {
                marks = f;
            } else if (fault instanceof Fault.ThreadError f) {
                thread = f;
            } else if (fault instanceof Fault.HobRunout f) {
                runouts.add(f);
            }
        }
        feed = marks == null ? 0 : marks.feed();
        scallop = marks == null
                ? 0
                : 1000 * Math.sin(gear.pressure) / marks.hobDiameter() / Math.pow(Math.cos(gear.helix), 2);
        starts = thread == null ? 1 : thread.starts();
        threadShift = thread == null ? 0 : thread.amount() * Math.cos(gear.normalPressure) / Math.cos(gear.baseHelix);
    }

    double deviation(FlankPoint point) {
        // The differential turns the table with the helix, so that part of its angle does not turn the hob.
        double turns = (gear.turn(point.hobHeight()) - point.tableAngle()) / (2 * Math.PI);
        if (feed == 0) {
            return cut(point, turns, 0);
        }
        int nearest = (int) Math.round(point.hobHeight() / feed - turns);
        double deepest = Double.POSITIVE_INFINITY;
        for (int pass = nearest - starts / 2; pass <= nearest + starts / 2; pass++) {
            double offset = point.hobHeight() - feed * (pass + turns);
            deepest = Math.min(deepest, scallop * offset * offset + cut(point, turns, pass));
        }
        return deepest;
    }

    private double cut(FlankPoint point, double turns, int pass) {
        int teeth = gear.design.teeth();
        int space = point.side() == Side.LEFT ? point.tooth() - 1 : point.tooth();
        double material = Math.floorMod(space + pass * teeth, starts) == 0 ? point.side().sign * threadShift : 0;
        double hobAngle = 2 * Math.PI * (pass + turns) * teeth / starts;
        for (Fault.HobRunout runout : runouts) {
            material +=
                    point.rackWithdrawn(runout.eccentricity() * Math.cos(hobAngle + Math.toRadians(runout.phase())));
        }
        return material;
    }
}
