package io.geartrace.simulator.hob;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** A hob with physical faults on a virtual tester. The same seed and calls give the same sheet. Not thread safe. */
public final class SimulatedHob {
    /** What the tester measures. */
    public enum Probing {
        LINE_OF_ACTION,
        LEAD,
        EDGE_PROFILE,
        /** Runouts, gashes and tooth thickness. */
        BODY
    }

    private final HobDesign design;
    private final long seed;
    private final Map<HobFault, Double> faults = new EnumMap<>(HobFault.class);
    private final Map<String, String> header = new LinkedHashMap<>();
    private Set<Probing> probings = EnumSet.allOf(Probing.class);

    /** A perfect hob on a perfect tester. */
    public SimulatedHob(HobDesign design, String serial, long seed) {
        this.design = design;
        this.seed = seed;
        header.put("kind", "hob");
        header.put("part", design.part());
        header.put("serial", serial);
        header.put("simulated", "true");
        header.put("tester", "Simulated hob tester");
        header.put("module", String.valueOf(design.module()));
        header.put("pressure_angle", String.valueOf(design.pressureAngle()));
        header.put("starts", String.valueOf(design.starts()));
        header.put("gashes", String.valueOf(design.gashes()));
        header.put("hob_diameter", String.valueOf(design.diameter()));
    }

    /**
     * A well-made hob, ordered to DIN 3968 class A, after a number of sharpenings on a machine whose indexing and
     * wheel setting get worse each time.
     */
    public static SimulatedHob inService(HobDesign design, String serial, int sharpenings, long seed) {
        return new SimulatedHob(design, serial, 31 * seed + sharpenings)
                .key("sharpenings", String.valueOf(sharpenings))
                .key("standard", "din-3968")
                .key("class", "A")
                .fault(HobFault.ECCENTRICITY, 1.2)
                .fault(HobFault.WOBBLE, 0.7)
                .fault(HobFault.EDGE_BULGE, 1.5)
                .fault(HobFault.THIN_TEETH, 14)
                .fault(HobFault.EDGE_SCATTER, 0.4)
                .fault(HobFault.PROBE_NOISE, 0.1)
                .fault(HobFault.GASH_SPACING, 1.5 + 0.3 * sharpenings)
                .fault(HobFault.GASH_LEAD, 10)
                .fault(HobFault.RAKE, 0.02 + 0.03 * sharpenings);
    }

    public SimulatedHob fault(HobFault fault, double amount) {
        faults.put(fault, amount);
        return this;
    }

    /** Sets a key of the sheet's header, such as {@code operator}. */
    public SimulatedHob key(String key, String value) {
        header.put(key, value);
        return this;
    }

    public SimulatedHob measuredAt(Instant time) {
        return key("measured_at", time.toString());
    }

    /** Measures these alone, instead of everything. */
    public SimulatedHob probing(Probing first, Probing... more) {
        probings = EnumSet.of(first, more);
        return this;
    }

    /** The inspection as a trace sheet in UTF-8. */
    public byte[] sheet() {
        // Neighbouring seeds give java.util.Random nearly the same first numbers, so the seed is mixed first.
        var random = new Random(new SplittableRandom(seed).nextLong());
        var tester = new HobTester(
                design, new HobBody(design, faults, random), random, faults.getOrDefault(HobFault.PROBE_NOISE, 0.0));
        String table = tester.measure(probings);
        var text = new StringBuilder();
        header.forEach((key, value) ->
                text.append(key).append(',').append(quoted(value)).append('\n'));
        text.append("rows,").append(table.lines().count() - 1).append('\n');
        return text.append(table).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String quoted(String value) {
        return value.matches("[^,;\"\r\n]*") ? value : '"' + value.replace("\"", "\"\"") + '"';
    }
}
