package io.geartrace.agent;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Simulated files for the agent to carry. */
public final class Samples {
    private Samples() {}

    /** A small trace sheet, different for each number. */
    public static byte[] sheet(int number) {
        return SimulatedGear.good(Design.SPUR, number)
                .measuredBy(Plan.STANDARD.withPoints(20))
                .traceSheet();
    }

    public static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
