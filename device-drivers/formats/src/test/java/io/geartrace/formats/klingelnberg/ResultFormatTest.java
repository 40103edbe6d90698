package io.geartrace.formats.klingelnberg;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.geartrace.formats.Formats;
import io.geartrace.formats.Read;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFormatTest {
    private final String wheel = Read.data("klingelnberg/wheel.mew");

    private static Reading find(Inspection read, String symbol, Flank flank, Integer tooth, Double at) {
        List<Reading> found = read.readings().stream()
                .filter(r -> r.symbol().equals(symbol)
                        && r.flank() == flank
                        && Objects.equals(r.tooth(), tooth)
                        && Objects.equals(r.at(), at))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "wheel,fHb,LEFT,44,,8.6",
        "wheel,fHb,RIGHT,33,,-33.1",
        "wheel,Fb,RIGHT,1,,36.0",
        "wheel,ffb,LEFT,12,,13.2",
        "wheel,fHa,LEFT,44,,13.7",
        "wheel,Fa,RIGHT,1,,16.3",
        "wheel,ffa,RIGHT,44,,18.2",
        "wheel,fHbm,RIGHT,,,-7.3",
        "wheel,fHbv,LEFT,,,73.6",
        "wheel,Fav,RIGHT,,,11.7",
        "wheel,fHb,LEFT,1,7.303,0.8",
        "wheel,fHb,RIGHT,1,10.263,47.4",
        "wheel,fHa,LEFT,1,1,23.8",
        "wheel,ffa,RIGHT,1,14,22.8",
        "wheel,fp,LEFT,,,8.1",
        "wheel,fu,RIGHT,,,12.4",
        "wheel,Rp,RIGHT,,,15.5",
        "wheel,Fp,LEFT,,,31.6",
        "wheel,Fpz8,RIGHT,,,21.7",
        "wheel,Fr,,,,30.1",
        "wheel,Rs,,,,17.6",
        "wheel,MdK,,,,54.529",
        "wheel,Wkmin,,,,16.956",
        "wheel,dam,,,,54.048",
        "wheel,damin,,,,54.030",
        "wheel,dfmax,,,,49.521",
        "pinion,fHa,LEFT,18,,5.7",
        "pinion,fKo,LEFT,18,,-22.8",
        "pinion,fKom,RIGHT,,,-23.6",
        "pinion,Fr,,,,11.8",
        "pinion,Wk,,,,16.826",
        "pinion,damax,,,,52.885"
    })
    void readsWhatTheTesterPrinted(String file, String symbol, Flank flank, Integer tooth, Double at, double value) {
        assertThat(find(Read.files("klingelnberg/" + file + ".mew").get(0), symbol, flank, tooth, at)
                        .value())
                .isEqualTo(value);
    }

    @Test
    void leavesOutPlaceholdersAndTheTipDiametersThatRepeatTheRoot() {
        List<Reading> readings = Read.one(wheel).readings();

        // Six quantities on 10 flanks, with 4 figures and 4 twist values each; 12 of pitch; 12 sizes.
        assertThat(readings).hasSize(6 * 18 + 12 + 12).allMatch(r -> Math.abs(r.value()) < 100);
        assertThat(readings).extracting(Reading::symbol).doesNotContain("da", "df");
    }

    @Test
    void takesLimitsOfSizeUnlessTheirNominalCannotBelongToTheGear() {
        Inspection pinion = Read.files("klingelnberg/pinion.mew").get(0);

        assertThat(find(pinion, "Wk", null, null, null).limits()).isEqualTo(new Limits(16.801, 16.822));
        assertThat(find(pinion, "dfmin", null, null, null).limits()).isEqualTo(new Limits(48.363, 48.424));
        assertThat(find(pinion, "MdK", null, null, null).limits()).isEqualTo(Limits.NONE);
        assertThat(pinion.warnings()).singleElement().asString().contains("line 72", "40.951");
    }

    @Test
    void joinsEachResultFileWithTheCurvesOfItsOwnRun() {
        List<Inspection> joined = Read.files(
                "klingelnberg/wheel.mew",
                "klingelnberg/pinion.mka",
                "klingelnberg/wheel.mka",
                "klingelnberg/pinion.mew");

        assertThat(joined)
                .extracting(i -> i.header().serial(), i -> i.traces().size(), Inspection::format, Inspection::pairing)
                .containsExactly(
                        tuple("97340-neu", 7, "klingelnberg-mka", null),
                        tuple("95911-neu", 1, "klingelnberg-mka", null));
        assertThat(find(joined.get(0), "Fr", null, null, null).value()).isEqualTo(30.1);
    }

    @Test
    void keepsALaterRunOfTheSameGearApart() {
        Inspection curves = Read.files("klingelnberg/wheel.mka").get(0);

        assertThat(Formats.pair(List.of(curves, Read.one(edit(wheel, "10:15:53", "11:15:53")))))
                .hasSize(2);
    }

    @Test
    void refusesDamageByItsLine() {
        Read.refusal(edit(wheel, ":  -17.7", ":  17.7")).hasMessageContainingAll("line 138", "garbled");
        Read.refusal(edit(wheel, ":   55.9", ":   65.9")).hasMessageContainingAll("line 150", "extreme");
        Read.refusal(edit(wheel, "10121 : fHb rechts", "10116 : fHb rechts"))
                .hasMessageContainingAll("line 141", "flank");
        Read.refusal(wheel.substring(0, wheel.indexOf("10411"))).hasMessageContaining("cut off");
        Read.refusal(wheel.substring(0, wheel.indexOf("31020"))).hasMessageContaining("cut off");
        Read.refusal(wheel.substring(0, wheel.length() - 2)).hasMessageContainingAll("line 308", "cut off");
        Read.refusal(wheel + wheel).hasMessageContainingAll("line 309", "second file");
    }

    @Test
    void warnsOfAToothThatItsMeanContradicts() {
        assertThat(Read.one(edit(wheel, ":    8.6", ":    3.6")).warnings())
                .anyMatch(w -> w.startsWith("line 146") && w.contains("mean"));
    }
}
