package io.geartrace.formats.klingelnberg;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Formats;
import io.geartrace.formats.Read;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts and settings that the real files lack, made by editing them. */
class CurveVariantsTest {
    private final String pinion = Read.data("klingelnberg/pinion.mka");
    private final String header = pinion.substring(0, pinion.indexOf("Profil:\n"));

    private static String block(String head, int count) {
        return head + "\n"
                + IntStream.range(0, count)
                        .mapToObj(i -> String.format(Locale.ROOT, "%13.3f", i * 0.01)
                                + (i % 12 == 11 || i == count - 1 ? "\n" : ""))
                        .collect(Collectors.joining());
    }

    @Test
    void readsTwistTopographyAndOneLineHeadsOfAnyCount() {
        Inspection read = Read.one(header
                + block("Flankenlinie:\nZahn-Nr.: 1 links / 915  Werte  d= 51.16", 915)
                + block("Verschränkung: Zahn-Nr.: 1k /Flankenlinie:3 links / 480  Werte  x= 10.263", 480)
                + block("Verschr?nkung: Zahn-Nr.: 1u /Profil:1 rechts / 13  Werte  z= .85", 13)
                + block("TOPOGRAFIE: Zahn-Nr.: 26 /Profil:1 rechts / 24 Werte  / z= 3.5", 24)
                + block("TOPOGRAFIE: Zahn-Nr.: 26 /Profil:2 rechts / 24 Werte  / z= 4.5", 24)
                + block("Profil:  Zahn-Nr.: 1a rechts / 24 Werte  / z= 2.1", 24)
                + block("Profil:  Zahn-Nr.: 1b rechts / 24 Werte  / z= 8.5", 24));

        // √(51.16² − (51·cos 20°)²) / 2 = 8.953
        assertThat(read.traces())
                .extracting(Trace::label, Trace::size, Trace::at, Trace::auxiliary)
                .containsExactly(
                        tuple("lead 1 left", 915, 8.953, false),
                        tuple("lead 1 left", 480, 10.263, true),
                        tuple("profile 1 right", 13, 0.85, true),
                        tuple("profile 26 right", 24, 3.5, true),
                        tuple("profile 26 right", 24, 4.5, true),
                        tuple("profile 1 right", 24, 2.1, true),
                        tuple("profile 1 right", 24, 8.5, false));
        assertThat(read.traces().get(0).positions()).startsWith(0).endsWith(17);
        assertThat(read.traces().get(0).deviations()).endsWith(-9.14);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-11.7 links", "11.7 links", "-11.7", "11°42' links"})
    void takesRollLengthOfAHelicalGearFromTheTransverseBaseCircle(String angle) {
        String file = edit(edit(pinion, "[Grad]..:  0 ", "[Grad]..: " + angle), "  45  :", "  1045:");
        Inspection read = Read.one(file);
        double beta = Math.toRadians(11.7);
        double base = 51 / Math.hypot(Math.cos(beta), Math.tan(Math.toRadians(20)));

        assertThat(((GearGeometry) read.geometry()).helixAngle()).isCloseTo(-11.7, within(1e-9));
        assertThat(read.traces().get(0).positions()[0])
                .isCloseTo(Math.sqrt(50.1 * 50.1 - base * base) / 2, within(1e-9));
    }

    @Test
    void turnsTheProfileOfAnInternalGearRoundAndSaysThatItIsUnchecked() {
        String file = edit(
                edit(edit(pinion, "Außenverzahnung", "Innenverzahnung"), "50.1        50.1", "53.0        53.0"),
                "52.93       52.93",
                "50.1        50.1");
        Inspection read = Read.one(file);

        assertThat(((GearGeometry) read.geometry()).internal()).isTrue();
        assertThat(read.traces().get(0).deviations()).startsWith(-18.253).endsWith(-2.48);
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("internal"));
    }

    @Test
    void followsTheTestersSwitchesAndEachFlanksOwnRange() {
        String file =
                edit(edit(edit(pinion, "R_FHB: 1", "R_FHB: 0"), "BZGFL: 1", "BZGFL: 0"), "PLMPR: 0: 0", "PLMPR: 1: 1");
        Setup setup = Read.one(edit(edit(file, "16.15       16.15", "16.15       15.00"), ": 16 : 6", ":  0 :  "))
                .setup();

        assertThat(setup.conventions().leadSign()).isEqualTo(Conventions.LeadSign.VDI);
        assertThat(setup.conventions().leadSlope()).isEqualTo(Conventions.LeadSlope.EVALUATION_RANGE);
        assertThat(List.of(
                        setup.conventions().profilePlusMaterial(),
                        setup.conventions().leadPlusMaterial()))
                .containsExactly(true, false);
        assertThat(List.of(setup.left().lead().to(), setup.right().lead().to())).containsExactly(16.15, 15.0);
        assertThat(setup.limits())
                .filteredOn(limit -> limit.symbol().equals("Fpz8"))
                .extracting(StatedLimit::flank)
                .containsExactly(Flank.RIGHT);
    }

    @Test
    void keysOnTheCodeWhateverTheLabelAndTheOrder() {
        String moved = "  26  :Breite: Soll: b ....: 17\n1007 :Spindel...........: 2\n   6  :Sach-Nr.: Kunde...: A:1\n";
        String file = edit(pinion.replaceAll("  (26|6) +:.*\n", ""), "  1   :", moved + "  1   :");

        assertThat(Read.one(file).part()).isEqualTo("A:1");
        assertThat(Read.one(file).geometry()).isEqualTo(Read.one(pinion).geometry());
    }

    @Test
    void readsAClockTimeWithoutSecondsInTheStationsZone() {
        byte[] file = edit(pinion, "08:21:31   /   08:34:28", "08:21 / 08:34").getBytes(StandardCharsets.UTF_8);

        assertThat(Formats.read(file, ReadSettings.inZone(ZoneId.of("Europe/Berlin")))
                        .get(0)
                        .header()
                        .measuredAt())
                .isEqualTo("2025-10-13T06:21:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "IBM850", "IBM437", "US-ASCII", "UTF-16"})
    void readsAnyCodePageTheSame(String encoding) {
        String wheel = Read.data("klingelnberg/wheel.mka");
        Inspection read = Formats.read(wheel.replace("\n", "\r\n").getBytes(Charset.forName(encoding)), Read.UTC)
                .get(0);

        assertThat(read.withId("")).isEqualTo(Read.one(wheel).withId(""));
    }

    @Test
    void readsWhatTheSimulatorWritesAsCurvesAndAsASheetAlike() {
        SimulatedGear gear = SimulatedGear.good(Design.LEFT_HAND, 1).measuredBy(Plan.STANDARD.withPoints(60));
        Inspection curves = Formats.read(gear.mka(), Read.UTC).get(0);
        Inspection sheet = Formats.read(gear.traceSheet(), Read.UTC).get(0);

        assertThat(curves.header().simulated()).isTrue();
        assertThat(curves.traces()).hasSameSizeAs(sheet.traces());
        for (Trace trace : curves.traces()) {
            Trace same = sheet.traces().stream()
                    .filter(other -> other.label().equals(trace.label()))
                    .findFirst()
                    .orElseThrow();
            assertThat(trace.positions()).containsExactly(same.positions(), within(0.005));
            assertThat(trace.deviations()).containsExactly(same.deviations(), within(0.01));
        }
    }
}
