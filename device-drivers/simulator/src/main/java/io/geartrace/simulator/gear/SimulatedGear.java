package io.geartrace.simulator.gear;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One gear and its inspection. The same values always give the same bytes.
 *
 * <pre>{@code
 * byte[] sheet = SimulatedGear.good(Design.SPUR, 1).with(new Fault.Eccentricity(25, 90)).traceSheet();
 * }</pre>
 *
 * @param seed with the time of measurement, decides the tester's noise
 */
public record SimulatedGear(Design design, long seed, List<Fault> faults, Plan plan, Label label) {
    static final Instant FIRST_TIME = Instant.parse("2026-03-02T06:00:00Z");

    public SimulatedGear {
        faults = List.copyOf(faults);
    }

    /** A gear from a capable process: well inside its class, with small faults that follow from the seed. */
    public static SimulatedGear good(Design design, long seed) {
        return new SimulatedGear(design, seed, Scatter.of(design, seed), Plan.STANDARD, labelFor(seed));
    }

    /** A gear with no fault, on a tester with no noise. */
    public static SimulatedGear perfect(Design design) {
        return new SimulatedGear(design, 1, List.of(), Plan.STANDARD.withNoise(0), labelFor(1));
    }

    private static Label labelFor(long seed) {
        return new Label(
                String.format(Locale.ROOT, "%04d", seed),
                FIRST_TIME.plusSeconds(480L * Math.floorMod(seed, 100_000)),
                "hobber-1",
                "hob-1",
                "lot-1");
    }

    public SimulatedGear with(Fault... more) {
        return with(List.of(more));
    }

    public SimulatedGear with(List<Fault> more) {
        return new SimulatedGear(
                design, seed, Stream.concat(faults.stream(), more.stream()).toList(), plan, label);
    }

    public SimulatedGear measuredBy(Plan newPlan) {
        return new SimulatedGear(design, seed, faults, newPlan, label);
    }

    public SimulatedGear labelled(Label newLabel) {
        return new SimulatedGear(design, seed, faults, plan, newLabel);
    }

    /** The same gear on the tester again at another time, with other noise. */
    public SimulatedGear measuredAt(Instant time) {
        return labelled(new Label(label.serial(), time, label.machine(), label.tool(), label.lot()));
    }

    public byte[] traceSheet() {
        return new SheetWriter(this).write();
    }

    /** A Klingelnberg curve file. It has no place for machine, tool, lot, span, topography or rolling tests. */
    public byte[] mka() {
        return new MkaWriter(this).write();
    }
}
