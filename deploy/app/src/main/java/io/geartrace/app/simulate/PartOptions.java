package io.geartrace.app.simulate;

import io.geartrace.model.InputException;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code simulate} makes, and how it is measured. */
final class PartOptions {
    enum Kind {
        GEAR,
        HOB
    }

    enum Format {
        SHEET,
        MKA
    }

    @Option(
            names = "--kind",
            paramLabel = "gear|hob",
            description = "Gears of one run (default), or one hob after each sharpening.")
    private Kind kind = Kind.GEAR;

    @Option(
            names = "--format",
            paramLabel = "sheet|mka",
            description = "A trace sheet (default) or a Klingelnberg curve file.")
    private Format format = Format.SHEET;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same files. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--part", paramLabel = "NAME", description = "Default: PN-100, or HOB-100.")
    private @Nullable String part;

    @Option(names = "--module", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
    private double module = Design.SPUR.module();

    @Option(names = "--teeth", paramLabel = "Z", description = "Default: ${DEFAULT-VALUE}.")
    private int teeth = Design.SPUR.teeth();

    @Option(names = "--pressure-angle", paramLabel = "DEG", description = "Default: ${DEFAULT-VALUE}.")
    private double pressureAngle = Design.SPUR.pressureAngle();

    @Option(names = "--helix-angle", paramLabel = "DEG", description = "Right hand positive. Default: 0.")
    private double helixAngle;

    @Option(names = "--face-width", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
    private double faceWidth = Design.SPUR.faceWidth();

    @Option(
            names = "--class",
            paramLabel = "1..11",
            description = "The ISO 1328-1:2013 class that the process holds. Default: ${DEFAULT-VALUE}.")
    private int isoClass = Design.SPUR.isoClass();

    @Option(names = "--machine", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
    private String machine = "hobber-1";

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description =
                    "When the first part is measured; the rest follow every 8 minutes. Default: ${DEFAULT-VALUE}.")
    private Instant start = Instant.parse("2026-03-02T06:00:00Z");

    @Option(
            names = "--fault",
            paramLabel = "NAME=VALUES",
            description = "On every part; repeat it for more. " + FaultNotation.HELP + ".")
    private List<String> faults = new ArrayList<>();

    @Option(names = "--wear", paramLabel = "UM", description = "Tool wear that each gear adds. Default: none.")
    private double wear;

    @Option(names = "--tool-life", paramLabel = "GEARS", description = "Change the hob after this many gears.")
    private int toolLife = Integer.MAX_VALUE;

    @Option(
            names = "--measured-teeth",
            paramLabel = "N",
            description = "Teeth with profile and lead traces. Default: ${DEFAULT-VALUE}.")
    private int measuredTeeth = Plan.STANDARD.teeth();

    @Option(names = "--points", paramLabel = "N", description = "Per trace. Default: ${DEFAULT-VALUE}.")
    private int points = Plan.STANDARD.points();

    @Option(
            names = "--grid",
            paramLabel = "N",
            description = "Topography of tooth 1: an odd number of profiles, and as many leads.")
    private int grid = Plan.STANDARD.grid();

    @Option(names = "--rolling", description = "Add double-flank and single-flank rolling tests.")
    private boolean rolling;

    @Option(
            names = "--noise",
            paramLabel = "UM",
            description = "Standard deviation of a point. Default: ${DEFAULT-VALUE}.")
    private double noise = Plan.STANDARD.noise();

    String fileName(int number) {
        return String.format(
                Locale.ROOT,
                "%s-%d-%04d.%s",
                kind == Kind.HOB ? "hob" : "gear",
                seed,
                number,
                format == Format.MKA ? "mka" : "csv");
    }

    /** The file of each part by its number, from 1. The first is made here, to find every mistake before any is written. */
    IntFunction<byte[]> files() {
        if (format == Format.MKA && (kind == Kind.HOB || grid > 1 || rolling)) {
            throw new InputException("hobs, --grid and --rolling need --format sheet");
        }
        try {
            IntFunction<byte[]> files = kind == Kind.HOB ? this::hob : gears();
            byte[] first = files.apply(1);
            return number -> number == 1 ? first : files.apply(number);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    private IntFunction<byte[]> gears() {
        var design = new Design(
                Objects.requireNonNullElse(part, Design.SPUR.part()),
                module,
                teeth,
                pressureAngle,
                helixAngle,
                faceWidth,
                isoClass);
        ProductionRun run = ProductionRun.of(design, machine, seed)
                .timed(start, Duration.ofMinutes(8))
                .wearing(wear, toolLife)
                .with(faults.stream()
                        .map(text -> new FaultNotation(text).onGear(design))
                        .toList())
                .measuredBy(new Plan(measuredTeeth, points, grid, rolling, noise));
        return number ->
                format == Format.MKA ? run.gear(number).mka() : run.gear(number).traceSheet();
    }

    private byte[] hob(int number) {
        if (!(module > 0)) {
            throw new InputException("the module must be above 0");
        }
        SimulatedHob hob = SimulatedHob.inService(
                        HobDesign.ofModule(Objects.requireNonNullElse(part, "HOB-100"), module),
                        "T-" + seed,
                        number - 1,
                        seed)
                .measuredAt(start.plus(Duration.ofMinutes(8L * (number - 1))));
        for (String fault : faults) {
            hob = new FaultNotation(fault).onHob(hob);
        }
        return hob.sheet();
    }
}
