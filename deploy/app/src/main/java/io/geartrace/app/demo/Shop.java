package io.geartrace.app.demo;

import io.geartrace.model.Decimals;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.simulator.line.Sender;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The simulated gear shop of the demo: what each machine makes, and what is wrong with it. */
final class Shop {
    /** Gears of each machine in the history: three weeks of samples. */
    static final int HISTORY = 96;

    static final Duration SAMPLING = Duration.ofDays(21).dividedBy(HISTORY);
    static final String HOB_TESTER = "hob-tester";
    static final int GEARS_PER_SHARPENING = 24;
    /** Sharpenings until a hob is replaced. */
    static final int HOB_LIFE = 8;
    /** Gears that the wearing hob cuts before it is changed. The live feed begins shortly before the second hob's first reject. */
    private static final int TOOL_LIFE = 58;

    private static final double WEAR_PER_GEAR = 0.22;

    /** A machine with the tester beside it. */
    record Cell(String tester, Sender sender, ProductionRun run) {}

    private Shop() {}

    static List<Cell> cells(Instant now) {
        Instant start = now.minus(SAMPLING.multipliedBy(HISTORY - 1)).minus(Duration.ofMinutes(20));
        return Stream.of(
                        new Cell("tester-1", Sender.TEXT, ProductionRun.of(Design.SPUR, "H-11", 11)),
                        new Cell(
                                "tester-2",
                                Sender.XMODEM_1K,
                                ProductionRun.of(Design.SPUR, "H-12", 12).wearing(WEAR_PER_GEAR, TOOL_LIFE)),
                        new Cell(
                                "tester-3",
                                Sender.XMODEM_1K,
                                ProductionRun.of(Design.RIGHT_HAND, "H-14", 14)
                                        .measuredBy(Plan.STANDARD.withGrid(3).withRolling())),
                        new Cell("tester-4", Sender.TEXT, ProductionRun.of(Design.LEFT_HAND, "H-15", 15)))
                .map(cell -> new Cell(
                        cell.tester(),
                        cell.sender(),
                        cell.run().timed(start.plusSeconds(60 * cell.run().seed()), SAMPLING)))
                .toList();
    }

    /** On H-15 a blank is now and then clamped off centre; the last one in the history is such a gear. */
    static SimulatedGear gear(Cell cell, int number) {
        SimulatedGear gear = cell.run().gear(number);
        return cell.run().machine().equals("H-15") && number % 32 == 0
                ? gear.with(new Fault.Eccentricity(28, 47.0 * number % 360))
                : gear;
    }

    static HobDesign hobDesign(Cell cell) {
        double module = cell.run().design().module();
        return HobDesign.ofModule("HOB-M" + Decimals.upTo(module, 2), module);
    }

    /** The hob that cuts a machine's gear of this number. */
    static SimulatedHob hob(Cell cell, int gearNumber, int sharpenings) {
        return SimulatedHob.inService(
                hobDesign(cell),
                cell.run().gear(gearNumber).label().tool(),
                sharpenings,
                cell.run().seed());
    }
}
