package io.geartrace.simulator.gear;

import static io.geartrace.simulator.gear.Decimals.fixed;

import java.nio.charset.StandardCharsets;

/** Writes a simulated inspection as a trace sheet. */
final class SheetWriter {
    private final SimulatedGear simulated;
    private final Tester tester;
    private final boolean placed;
    private final StringBuilder text = new StringBuilder(1 << 18);

    SheetWriter(SimulatedGear simulated) {
        this.simulated = simulated;
        tester = new Tester(simulated);
        placed = simulated.plan().grid() > 1;
    }

    byte[] write() {
        tester.profiles().forEach(this::curve);
        tester.leads().forEach(this::curve);
        for (Side side : Side.values()) {
            table("index", side.code(), tester.index(side));
        }
        table("runout", "", tester.runout());
        tester.rolling().forEach(this::curve);
        String table = text.toString();
        text.setLength(0);
        header();
        key("rows", Long.toString(table.lines().count()));
        text.append("trace,tooth,flank,position,deviation").append(placed ? ",at\n" : "\n");
        return text.append(table).toString().getBytes(StandardCharsets.UTF_8);
    }

    private void header() {
        Design design = simulated.design();
        Label label = simulated.label();
        Involute gear = tester.gear;
        key("part", design.part());
        key("serial", label.serial());
        key("measured_at", label.measuredAt().toString());
        key("machine", label.machine());
        key("tool", label.tool());
        key("lot", label.lot());
        key("tester", "simulator");
        key("simulated", "true");
        key("module", Double.toString(design.module()));
        key("teeth", Integer.toString(design.teeth()));
        key("pressure_angle", Double.toString(design.pressureAngle()));
        key("helix_angle", Double.toString(design.helixAngle()));
        key("profile_shift", "0");
        key("face_width", Double.toString(design.faceWidth()));
        key("tip_diameter", fixed(2 * gear.tipRadius, 4));
        key("standard", "iso-1328-1:2013");
        key("class", Integer.toString(design.isoClass()));
        key("profile_from", fixed(gear.startRoll, 4));
        key("profile_to", fixed(gear.endRoll(), 4));
        key("lead_from", fixed(gear.faceMargin(), 4));
        key("lead_to", fixed(design.faceWidth() - gear.faceMargin(), 4));
        key("index_diameter", fixed(2 * gear.radius, 4));
        key("span_teeth", Integer.toString(tester.spanTeeth()));
        key("measured_span", fixed(tester.span(), 4));
    }

    private void key(String name, String value) {
        boolean plain = value.chars().noneMatch(c -> ",\"\r\n".indexOf(c) >= 0);
        text.append(name)
                .append(',')
                .append(plain ? value : '"' + value.replace("\"", "\"\"") + '"')
                .append('\n');
    }

    private void curve(Curve curve) {
        Side side = curve.side();
        String head = curve.kind() + "," + (curve.tooth() > 0 ? Integer.toString(curve.tooth()) : "") + ","
                + (side != null ? side.code() : "") + ",";
        String tail = placed ? "," + (Double.isNaN(curve.at()) ? "" : fixed(curve.at(), 4)) + "\n" : "\n";
        for (int i = 0; i < curve.positions().length; i++) {
            text.append(head)
                    .append(fixed(curve.positions()[i], 4))
                    .append(',')
                    .append(fixed(curve.deviations()[i], 2))
                    .append(tail);
        }
    }

    private void table(String kind, String flank, double[] values) {
        for (int i = 0; i < values.length; i++) {
            text.append(kind)
                    .append(',')
                    .append(i + 1)
                    .append(',')
                    .append(flank)
                    .append(",,")
                    .append(fixed(values[i], 2))
                    .append(placed ? ",\n" : "\n");
        }
    }
}
