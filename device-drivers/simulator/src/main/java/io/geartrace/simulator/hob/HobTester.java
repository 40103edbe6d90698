package io.geartrace.simulator.hob;

import java.util.Locale;
import java.util.Random;
import java.util.Set;

/** Probes a {@link HobBody} and writes the table of a trace sheet. */
final class HobTester {
    private static final int PROFILE_POINTS = 25;

    private final HobDesign design;
    private final HobBody body;
    private final Random random;
    private final double noise;
    private final StringBuilder rows = new StringBuilder("trace,tooth,flank,position,deviation\n");

    HobTester(HobDesign design, HobBody body, Random random, double noise) {
        this.design = design;
        this.body = body;
        this.random = random;
        this.noise = noise;
    }

    String measure(Set<SimulatedHob.Probing> probings) {
        for (int start = 0; start < design.starts(); start++) {
            for (int side = -1; side <= 1; side += 2) {
                if (probings.contains(SimulatedHob.Probing.LINE_OF_ACTION)) {
                    lineOfAction(start, side);
                }
                if (probings.contains(SimulatedHob.Probing.LEAD)) {
                    lead(start, side);
                }
                if (probings.contains(SimulatedHob.Probing.EDGE_PROFILE)) {
                    edgeProfile(start, side);
                }
            }
        }
        if (probings.contains(SimulatedHob.Probing.BODY)) {
            hubs();
            teeth();
            gashes();
        }
        return rows.toString();
    }

    /** The probe meets each edge at another height: the right flank from root to tip, the left from tip to root. */
    private void lineOfAction(int start, int side) {
        double step = design.starts() * Math.PI * design.module() * design.cosPressure() / design.gashes();
        int middle = body.edges() / 2;
        int reach = Math.min(middle, (int) Math.ceil(1.1 * design.module() / design.sinPressure() / step));
        for (int i = -reach; i <= reach; i++) {
            double height = side * i * step * design.sinPressure();
            row("line-of-action", start + 1, side, (i + reach) * step, body.flank(start, middle + i, side, height));
        }
    }

    private void lead(int start, int side) {
        for (int edge = 0; edge < body.edges(); edge++) {
            row("hob-lead", start + 1, side, turns(edge), body.flank(start, edge, side, 0) / design.axialToNormal());
        }
    }

    private void edgeProfile(int start, int side) {
        for (int i = 0; i < PROFILE_POINTS; i++) {
            row("edge-profile", start + 1, side, height(i), body.flank(start, body.edges() / 2, side, height(i)));
        }
    }

    private void hubs() {
        double end = (HobBody.TURNS * design.starts() + 1) * design.axialPitch() / 2;
        for (int hub = 1; hub <= 2; hub++) {
            for (int degrees = 0; degrees < 360; degrees += 15) {
                row("hub-runout", hub, 0, degrees, body.axisOffset(Math.toRadians(degrees), hub == 1 ? -end : end));
            }
            for (int degrees = 0; degrees < 360; degrees += 15) {
                row("face-runout", hub, 0, degrees, body.faceSwing(Math.toRadians(degrees), design.diameter() / 4));
            }
        }
    }

    private void teeth() {
        int first = 2 * design.gashes();
        for (int edge = first; edge < first + design.gashes(); edge++) {
            row("tip-runout", 1, 0, turns(edge), body.radial(0, edge, 1.25 * design.module()));
        }
        for (int edge = first; edge < first + design.gashes(); edge += 3) {
            double thickness = (body.flank(0, edge, -1, 0) + body.flank(0, edge, 1, 0)) / design.cosPressure();
            row("tooth-thickness", 1, 0, turns(edge), thickness);
        }
    }

    private void gashes() {
        for (int gash = 0; gash < design.gashes(); gash++) {
            row("gash-index", 0, 0, gash + 1, body.face(gash, 0, 0) - body.face(0, 0, 0));
        }
        for (int tooth = 0; tooth <= HobBody.TURNS * design.starts(); tooth++) {
            double along = tooth * design.axialPitch();
            row("gash-lead", 1, 0, along, body.face(0, along, 0));
        }
        for (int i = 0; i < PROFILE_POINTS; i += 2) {
            row("rake", 1, 0, height(i), body.face(0, 0, height(i)));
        }
    }

    private double height(int point) {
        return 1.1 * design.module() * (2.0 * point / (PROFILE_POINTS - 1) - 1);
    }

    private double turns(int edge) {
        return (double) edge / design.gashes();
    }

    private void row(String trace, int tooth, int side, double position, double deviation) {
        rows.append(String.format(
                Locale.ROOT,
                "%s,%s,%s,%.4f,%.2f\n",
                trace,
                tooth == 0 ? "" : String.valueOf(tooth),
                side == 0 ? "" : side < 0 ? "left" : "right",
                position,
                deviation + noise * random.nextGaussian()));
    }
}
