package io.geartrace.charts.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.pdf.Pdfs;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Sha256;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionReportTest {
    private static final SimulatedGear SMALL =
            SimulatedGear.good(Design.SPUR, 3).measuredBy(Plan.STANDARD.withPoints(160));

    private static List<String> pages(String name, Dossier dossier, Display display) {
        return Pdfs.pages(
                Pdfs.keep(name + ".pdf", InspectionReport.of(dossier, display).pdf()));
    }

    private static String text(String name, Dossier dossier) {
        return String.join("", pages(name, dossier, Display.DEFAULT)).replaceAll("\\s+", " ");
    }

    private static Dossier readings(Reading... readings) {
        var inspection = Inspection.ofReadings("id", "test", Header.EMPTY, List.of(readings));
        return Dossier.of(inspection, null, Tolerances.builtIn(), List.of());
    }

    @Test
    void aRealWheelShowsWhatItsTesterPrinted() {
        byte[] raw = TestData.bytes("klingelnberg/wheel.mka");

        List<String> pages = pages("wheel", Samples.dossier(null, raw), Display.DEFAULT);

        assertThat(pages.get(0))
                .contains("NONCONFORMING", "Tip", "Root", "Left flank", "Right flank", "52, external")
                .contains("13.7", "18.9", "19.8", "8.3", "16.3", "17.0", "8.6", "10.6", "6.6", "36.0", "11.5");
        assertThat(pages.get(1)).contains("Pitch and runout", "8.1", "14.8", "31.6", "33.2", "21.7", "30.1", "17.6");
        assertThat(String.join("", pages)).contains(Sha256.of(raw), "Evaluation settings", "Sources of the limits");
    }

    @ParameterizedTest
    @CsvSource({"wheel, tester 13.7", "pinion, tester −22.8"})
    void aTestersResultsStandBesideOurs(String gear, String printed) {
        Dossier dossier = Samples.dossier(
                null, TestData.bytes("klingelnberg/" + gear + ".mka"), TestData.bytes("klingelnberg/" + gear + ".mew"));

        assertThat(text(gear + "-paired", dossier))
                .contains(printed, "agree within 0.1 µm", "Comparison with the tester")
                .doesNotContain("≠");
    }

    @Test
    void aResultsTableWithoutTracesIsReportedInFull() {
        List<RawFile> files = Stream.of("run12_hdr.txt", "run12_chr.txt")
                .map(name -> new RawFile(name, TestData.bytes("zeiss/" + name)))
                .toList();
        Inspection inspection = Formats.read(Transfer.of("lab", Instant.EPOCH, Origin.LIVE, files, ReadSettings.NONE))
                .get(0);
        Dossier dossier = Dossier.of(inspection, null, Tolerances.builtIn(), files);

        assertThat(dossier.evaluation().characteristics())
                .hasSizeGreaterThanOrEqualTo(inspection.readings().size());
        assertThat(text("zeiss", dossier))
                .contains(dossier.evaluation().characteristics().stream()
                        .map(Display.DEFAULT::value)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"A4, METRIC, µm, Module", "LETTER, INCH, 10⁻⁴ in, 12.7 /in"})
    void profileAndLeadShareTheFirstPageAndPitchHasTheSecond(Paper paper, UnitSystem units, String unit, String pitch) {
        List<String> pages = pages(
                "idler-" + paper.code(),
                Samples.dossier(Samples.DRAWING, Samples.idler().traceSheet()),
                new Display(units, paper, ZoneOffset.UTC));

        assertThat(pages.get(0))
                .contains("Simulated data", "fHα", "Kα", "fHβ", "Kβ", "K-chart band", "Values in " + unit, pitch);
        assertThat(pages.get(1)).contains("Single pitch, left flank", "Cumulative pitch, right flank", "Runout");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "6, 1", "7, 2", "20, 4"})
    void everyValueOfEveryToothIsShown(int teeth, int sheets) {
        Dossier dossier = Samples.dossier(
                null, SMALL.measuredBy(SMALL.plan().withTeeth(teeth)).traceSheet());

        assertThat(InspectionReport.of(dossier, Display.DEFAULT).traces())
                .hasSize(2)
                .allSatisfy(section -> assertThat(section.blocks()).hasSize(sheets));
        Set<String> words = Set.copyOf(List.of(text("teeth-" + teeth, dossier).split("[^−.\\d]+")));
        assertThat(dossier.evaluation().characteristics())
                .allSatisfy(c -> assertThat(words).as(c.label()).contains(Display.DEFAULT.value(c)));
    }

    @Test
    void missingAndBrokenTracesAreSaidToBe() {
        byte[] sheet = Samples.edited(
                SMALL,
                text -> text.replaceAll("(?m)^(lead,\\d+,right|index|runout|rows).*\\R", "")
                        .replaceAll("(?m)^(profile,8,left,(9|10|11)\\.\\d+),[^,\\r\\n]*", "$1,"));

        assertThat(text("missing", Samples.dossier(null, sheet)))
                .contains("INCOMPLETE", "No trace", "Warnings")
                .doesNotContain("Pitch and runout");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, NaN", "40, NaN", "40, 0", "40, 90000"})
    void tracesThatHoldNextToNothingOrFarTooMuchStillGiveAReport(int points, double deviation) {
        double[] positions = IntStream.rangeClosed(1, points).asDoubleStream().toArray();
        double[] deviations = Arrays.stream(positions)
                .map(position -> position % 2 * deviation)
                .toArray();
        List<Trace> traces = Stream.of(TraceKind.PROFILE, TraceKind.LEAD, TraceKind.INDEX)
                .map(kind -> new Trace(
                        kind, kind == TraceKind.INDEX ? 0 : 1, Flank.RIGHT, null, false, positions, deviations))
                .toList();
        var inspection = new Inspection(
                "id",
                "test",
                Header.EMPTY,
                new GearGeometry(2, 40, 20, 0, null, 40, null, null, true),
                Setup.DEFAULT,
                traces,
                List.of(),
                List.of(),
                null);

        assertThat(text("degenerate", Dossier.of(inspection, null, Tolerances.builtIn(), List.of())))
                .contains("40, internal", "Tip", "Datum")
                .doesNotContain("NaN");
    }

    @Test
    void extraTracesHaveSheetsOfTheirOwn() {
        var gear = SimulatedGear.good(Design.RIGHT_HAND, 5)
                .measuredBy(SMALL.plan().withGrid(3).withRolling());

        assertThat(text("topography", Samples.dossier(null, gear.traceSheet())))
                .contains("20° right hand", "Profiles at other face positions", "Leads at other roll lengths");
    }

    @Test
    void bareReadingsAreATable() {
        Dossier dossier = readings(
                new Reading("MdK", null, null, null, 64.1234, Units.MILLIMETRE, new Limits(64.0, 64.1), false, null),
                new Reading(
                        "Bohrung",
                        null,
                        null,
                        null,
                        null,
                        Units.MILLIMETRE,
                        Limits.NONE,
                        false,
                        "the gauge marked it invalid"));

        assertThat(text("readings", dossier))
                .contains(
                        "Out of tolerance: MdK.",
                        "64.1234",
                        "64.0000 … 64.1000",
                        "Bohrung",
                        "the gauge marked it invalid")
                .doesNotContain("Profile");
    }

    @Test
    void aDifferenceFromTheTesterIsFlagged() {
        Dossier plain = Samples.dossier(null, SMALL.traceSheet());
        Inspection gear = plain.inspection();
        List<Reading> printed = Stream.of(Flank.values())
                .map(flank -> new Reading(
                        "Fa",
                        flank,
                        1,
                        null,
                        plain.evaluation().find("Fa", flank, 1).orElseThrow().value()
                                + (flank == Flank.LEFT ? 0.04 : 0.5),
                        Units.MICROMETRE,
                        Limits.NONE,
                        true,
                        null))
                .toList();
        var both = new Inspection(
                gear.id(),
                gear.format(),
                gear.header(),
                gear.geometry(),
                gear.setup(),
                gear.traces(),
                printed,
                List.of(),
                null);

        assertThat(text("tester", Dossier.of(both, null, Tolerances.builtIn(), List.of())))
                .contains("1 of 2 values (≠) differs", "≠ −0.50", " −0.04")
                .doesNotContain("≠ −0.04");
    }

    @Test
    void anUnconfirmedLimitIsMarkedWhereverItStands() {
        String agma = "{part: PN-100, revision: A, accuracy: {standard: agma-2015-1, class: 7}}";

        assertThat(text("unconfirmed", Samples.dossier(agma, SMALL.traceSheet())))
                .contains("Limits marked † are unconfirmed", "† Unconfirmed")
                .containsPattern("±[\\d.]+†");
    }

    @Test
    void theRecordStandsWhenTheCurvesGiveOtherValuesToday() {
        Dossier today = Samples.dossier(null, SMALL.traceSheet());
        Evaluation recorded = Samples.dossier(
                        null, SMALL.with(new Fault.Helix(0.2)).traceSheet())
                .evaluation();
        var dossier = new Dossier(today.inspection(), recorded, null, today.tolerances(), List.of(), List.of(), true);

        assertThat(recorded.verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(pages("redrawn", dossier, Display.DEFAULT).get(0))
                .contains(
                        "NONCONFORMING",
                        "Superseded",
                        "drawn anew",
                        Display.DEFAULT.value(
                                recorded.find("fHb", Flank.LEFT, 1).orElseThrow()));
        assertThat(text("plain", today)).doesNotContain("drawn anew");
    }

    @Test
    void severalReportsShareAFile() {
        InspectionReport report = InspectionReport.of(readings(), Display.DEFAULT);

        assertThat(Pdfs.pages(InspectionReport.pdf(List.of(report, report))))
                .hasSize(2)
                .allSatisfy(page -> assertThat(page).contains("Page 1 of 1"));
    }
}
