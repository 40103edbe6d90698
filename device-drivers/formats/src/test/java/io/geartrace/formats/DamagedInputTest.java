package io.geartrace.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a reader gives a result or an {@link InputException}. */
class DamagedInputTest {
    private static final String MAPPING = """
            table: results
            keys: {part: Part}
            columns: {name: Item, value: Actual, unit: Unit, upper: Max}
            """;
    private static final String HOB = """
            kind,hob
            module,2
            pressure_angle,20
            starts,1
            gashes,3
            hob_diameter,70
            trace,tooth,flank,position,deviation
            hob-lead,1,left,0,1.5
            hob-lead,1,left,0.5,2.5
            gash-index,,,1,0
            gash-index,,,2,1
            gash-index,,,3,2
            """;
    private static final byte[] NOISE =
            "0123456789.,;:-+ \t\r\n\"/K\u0014\u000F\0eE?".getBytes(StandardCharsets.US_ASCII);
    private static final SimulatedGear GEAR = SimulatedGear.good(Design.LEFT_HAND, 1)
            .measuredBy(Plan.STANDARD.withTeeth(1).withPoints(16));
    private static final Map<String, byte[]> SAMPLES = new ConcurrentHashMap<>();

    static Stream<String> samples() {
        return Stream.of(
                "gear.mka",
                "gear.csv",
                "hob.csv",
                "mapped.csv",
                "klingelnberg/pinion.mew",
                "zeiss/run12_chr.txt",
                "aqdef/aqdef-reader/testmeasures.dfq",
                "aqdef/aqdef-tools/basicDfq_threeParts_differentNumberOfCharacteristics.dfq");
    }

    private static byte[] bytes(String sample) {
        return SAMPLES.computeIfAbsent(sample, name -> switch (name) {
            case "gear.mka" -> GEAR.mka();
            case "gear.csv" -> GEAR.traceSheet();
            case "hob.csv" -> HOB.getBytes(StandardCharsets.UTF_8);
            case "mapped.csv" ->
                "Part: A\nItem;Actual;Unit;Max\nFr;12,5;µm;20\nBore;30,01;mm;30,02\n".getBytes(StandardCharsets.UTF_8);
            // Cutting through the padding of a line tries nothing new.
            default -> Read.data(name).replaceAll(" +\n", "\n").getBytes(StandardCharsets.UTF_8);
        });
    }

    private static Optional<List<Inspection>> read(String sample, byte[] bytes) {
        try {
            List<Inspection> read = Formats.read(
                    bytes,
                    new ReadSettings(
                            "UTC", null, null, sample.equals("mapped.csv") ? MAPPING : null, null, Header.EMPTY));
            assertThat(read).isNotEmpty();
            return Optional.of(read);
        } catch (InputException e) {
            assertThat(e.getMessage().chars().noneMatch(Character::isISOControl)
                            && e.getMessage().length() < 500)
                    .as(e.getMessage())
                    .isTrue();
            return Optional.empty();
        }
    }

    /** What is still read must be true: every trace, and in a Klingelnberg or Zeiss file every value, is one of the whole file's. */
    @ParameterizedTest
    @MethodSource("samples")
    void aCutAtAnyByteNeverGivesAShorterTraceOrAnotherValue(String sample) {
        byte[] bytes = bytes(sample);
        Inspection whole = read(sample, bytes).orElseThrow().get(0);
        boolean redundant = !sample.endsWith(".dfq") && !sample.equals("hob.csv") && !sample.equals("mapped.csv");
        for (int length = 0; length < bytes.length; length++) {
            Optional<List<Inspection>> cut = read(sample, Arrays.copyOf(bytes, length));
            if (cut.isPresent() && redundant) {
                assertThat(cut.get().get(0).traces())
                        .as("traces of %d bytes", length)
                        .isSubsetOf(whole.traces());
                assertThat(whole.readings().containsAll(cut.get().get(0).readings()))
                        .as("values of %d bytes", length)
                        .isTrue();
            }
        }
    }

    @Property(tries = 400, seed = "1328")
    void mutatedBytesGiveAResultOrARefusal(
            @ForAll("names") String sample, @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int faults) {
        var random = new Random(seed);
        for (int round = 0; round < 10; round++) {
            byte[] bytes = bytes(sample);
            for (int i = 0; i < faults && bytes.length > 0; i++) {
                bytes = mutated(bytes, random);
            }
            read(sample, bytes);
        }
    }

    /** A serial line that overruns loses single bytes. */
    @Property(tries = 300, seed = "3962")
    void aByteLostFromTheValuesOfATraceChangesNothingOrIsRefused(@ForAll @IntRange(min = 1, max = 6200) int fromEnd) {
        byte[] bytes = bytes("klingelnberg/pinion.mka");
        int at = bytes.length - fromEnd;

        read("", spliced(bytes, at, at + 1, new byte[0]))
                .ifPresent(read -> assertThat(read.get(0).traces())
                        .isEqualTo(read("", bytes).orElseThrow().get(0).traces()));
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(samples().toList());
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length);
        int to = Math.min(bytes.length, from + 1 + random.nextInt(random.nextBoolean() ? 3 : 300));
        byte[] one = {random.nextBoolean() ? NOISE[random.nextInt(NOISE.length)] : (byte) random.nextInt()};
        return switch (random.nextInt(4)) {
            case 0 -> spliced(bytes, from, from + 1, one);
            case 1 -> spliced(bytes, from, from, one);
            case 2 -> spliced(bytes, from, to, new byte[0]);
            default -> spliced(bytes, from, from, Arrays.copyOfRange(bytes, from, to));
        };
    }

    private static byte[] spliced(byte[] bytes, int from, int to, byte[] insert) {
        return ByteBuffer.allocate(bytes.length - (to - from) + insert.length)
                .put(bytes, 0, from)
                .put(insert)
                .put(bytes, to, bytes.length - to)
                .array();
    }
}
