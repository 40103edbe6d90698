package io.geartrace.benchmarks;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Label;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An endless run of .mka files of one part. Simulating a gear costs more than storing it, so a pool of gears is
 * simulated beforehand, and each file is one of them under a new serial number and time.
 */
final class Gears {
    private static final int POOL = 60;
    private static final String SERIAL = "#SERIAL#";
    private static final Instant STAMP = Instant.parse("2001-01-01T01:01:01Z");
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("dd.MM.yy", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** The serial number, the part and the time lie within this many bytes. */
    private static final int HEAD = 1_000;

    private final List<byte[]> pool;
    private final Random random;

    Gears(List<SimulatedGear> gears, long seed) {
        pool = gears.stream()
                .map(gear -> gear.labelled(new Label(SERIAL, STAMP, "", "", "")).mka())
                .toList();
        random = new Random(seed);
    }

    /** Good gears of the nth of the simulator's three designs. */
    static Gears good(int n, Plan plan) {
        Design design =
                List.of(Design.SPUR, Design.RIGHT_HAND, Design.LEFT_HAND).get(n % 3);
        return new Gears(
                IntStream.range(0, POOL)
                        .mapToObj(i ->
                                SimulatedGear.good(design, (long) n * POOL + i).measuredBy(plan))
                        .toList(),
                n);
    }

    byte[] next(String part, String serial, Instant time) {
        byte[] gear = pool.get(random.nextInt(pool.size()));
        byte[] head = new String(gear, 0, HEAD, StandardCharsets.ISO_8859_1)
                .replace(SERIAL, serial)
                .replaceFirst("PN-\\d00", part)
                .replace(DATE.format(STAMP), DATE.format(time))
                .replace(CLOCK.format(STAMP), CLOCK.format(time))
                .getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(head.length + gear.length - HEAD)
                .put(head)
                .put(gear, HEAD, gear.length - HEAD)
                .array();
    }
}
