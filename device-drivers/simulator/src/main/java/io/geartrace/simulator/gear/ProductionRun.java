package io.geartrace.simulator.gear;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One machine making one part, gear after gear. Stable unless it is given wear or faults.
 *
 * @param wearPerGear µm of {@link Fault.ToolWear} that each gear adds
 * @param toolLife gears until the hob is changed for a sharp one with the next number
 * @param faults on every gear
 */
public record ProductionRun(
        Design design,
        long seed,
        String machine,
        Instant start,
        Duration interval,
        double wearPerGear,
        int toolLife,
        List<Fault> faults,
        Plan plan) {
    private static final int LOT_SIZE = 50;

    public ProductionRun {
        faults = List.copyOf(faults);
        Design.require(toolLife >= 1, "a tool must last for one gear at least");
    }

    public static ProductionRun of(Design design, String machine, long seed) {
        return new ProductionRun(
                design,
                seed,
                machine,
                SimulatedGear.FIRST_TIME,
                Duration.ofMinutes(8),
                0,
                Integer.MAX_VALUE,
                List.of(),
                Plan.STANDARD);
    }

    public ProductionRun timed(Instant first, Duration between) {
        return new ProductionRun(design, seed, machine, first, between, wearPerGear, toolLife, faults, plan);
    }

    public ProductionRun wearing(double perGear, int life) {
        return new ProductionRun(design, seed, machine, start, interval, perGear, life, faults, plan);
    }

    public ProductionRun with(List<Fault> more) {
        return new ProductionRun(
                design,
                seed,
                machine,
                start,
                interval,
                wearPerGear,
                toolLife,
                Stream.concat(faults.stream(), more.stream()).toList(),
                plan);
    }

    public ProductionRun measuredBy(Plan newPlan) {
        return new ProductionRun(design, seed, machine, start, interval, wearPerGear, toolLife, faults, newPlan);
    }

    /** The gear with this number, counted from 1. It does not depend on which gears were asked for before. */
    public SimulatedGear gear(int number) {
        Design.require(number >= 1, "gears are counted from 1");
        int before = number - 1;
        var label = new Label(
                String.format(Locale.ROOT, "%d-%04d", seed, number),
                start.plus(interval.multipliedBy(before)),
                machine,
                machine + "-hob-" + (before / toolLife + 1),
                "lot-" + seed + "-" + (before / LOT_SIZE + 1));
        return SimulatedGear.good(design, Scatter.random(seed, number).nextLong())
                .with(faults)
                .with(new Fault.ToolWear(wearPerGear * (before % toolLife)))
                .measuredBy(plan)
                .labelled(label);
    }
}
