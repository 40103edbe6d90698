package io.geartrace.formats.zeiss;

import static io.geartrace.formats.Read.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.geartrace.formats.Formats;
import io.geartrace.formats.Read;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class GearProFormatTest {
    private final String head = Read.data("zeiss/run12_hdr.txt");
    private final String results = Read.data("zeiss/run12_chr.txt");

    private static Inspection read(String head, String results) {
        List<RawFile> files = List.of(
                new RawFile("run_chr.txt", results.getBytes(StandardCharsets.UTF_8)),
                new RawFile("run_hdr.txt", head.getBytes(StandardCharsets.UTF_8)));
        return Formats.read(Transfer.of("test", Instant.EPOCH, Origin.LIVE, files, Read.UTC))
                .get(0);
    }

    private Reading added(String id, String actual, String nominal, String upper, String lower) {
        String row = String.join("\t", "PN-2040 ground", "12", id, id, actual, nominal, upper, lower) + "\t".repeat(18);
        return read(head, edit(results, "END", row + "\r\nEND")).readings().get(32);
    }

    @Test
    void readsTheRunInMicrometres() {
        Inspection read = read(head, results);

        assertThat(read.header())
                .isEqualTo(new Header(
                        "PN-2040 ground",
                        "12",
                        Instant.parse("2026-03-02T07:15:40Z"),
                        null,
                        null,
                        null,
                        null,
                        "GEAR PRO involute 000001",
                        false));
        assertThat(read.warnings()).isEmpty();
        assertThat(read.readings().subList(0, 7))
                .containsExactly(
                        new Reading(
                                "fHa", Flank.RIGHT, 1, -2.0, 0.238327648332, "um", new Limits(-4.0, 6.0), false, null),
                        new Reading("ffa", Flank.RIGHT, 1, -2.0, 0.726273760887, "um", Limits.atMost(4), true, null),
                        new Reading(
                                "Ca", Flank.RIGHT, 1, -2.0, 1.952803419120, "um", new Limits(-2.0, 4.0), false, null),
                        new Reading(
                                "fHa", Flank.RIGHT, 1, null, -2.275637133325, "um", new Limits(-4.0, 6.0), false, null),
                        new Reading("ffa", Flank.RIGHT, 1, null, 1.303823006460, "um", Limits.atMost(4), true, null),
                        new Reading(
                                "Ca", Flank.RIGHT, 1, null, 1.097066750738, "um", new Limits(-2.0, 4.0), false, null),
                        new Reading(
                                "fHb", Flank.RIGHT, 1, null, -3.536008601802, "um", Limits.plusMinus(9), false, null));
        assertThat(read.readings().subList(30, 32))
                .containsExactly(
                        new Reading(
                                "fHbv", Flank.LEFT, null, null, 2.555653875705, "um", Limits.atMost(12), true, null),
                        new Reading("fp", Flank.LEFT, null, null, 1.489590170903, "um", Limits.atMost(10), true, null));
    }

    @Test
    void takesTheMeanOverTeethAtEachHeight() {
        assertThat(read(head, results).readings())
                .filteredOn(reading -> reading.symbol().equals("fHam"))
                .extracting(Reading::flank, Reading::at, reading -> Math.round(reading.value() * 1e4) / 1e4)
                .containsExactly(
                        tuple(Flank.RIGHT, -2.0, 1.1563),
                        tuple(Flank.RIGHT, null, -2.2885),
                        tuple(Flank.LEFT, -2.0, 1.5852),
                        tuple(Flank.LEFT, null, 0.5258));
    }

    @Test
    void knowsTheOtherShapesOfIds() {
        assertThat(added("Runout (Fr) (PID: 7)", "0.0123", "0", "0.02", "0"))
                .isEqualTo(new Reading("Fr", null, null, null, 12.3, "um", Limits.atMost(20), true, null));
        assertThat(added("Tip diameter (dk) (-3.500; 8)", "99.96", "100", "0", "-0.1"))
                .isEqualTo(new Reading("da", null, null, null, 99.96, "mm", new Limits(99.9, 100.0), false, null));
        assertThat(added("Thickness (Ss) (PID: 7)", "3.1", "3.1", "0", "0"))
                .isEqualTo(new Reading("Ss", null, null, null, 3.1, "mm", Limits.NONE, false, null));
        assertThat(added("Bore", "", "30", "0.02", "0").value()).isNull();
    }

    @Test
    void convertsAnInchRun() {
        assertThat(read(edit(head, "\tmm\t", "\tinch\t"), results)
                        .readings()
                        .get(0)
                        .limits())
                .isEqualTo(new Limits(-101.6, 152.4));
    }

    @Test
    void readsResultsWithoutTheirHeadAndSaysWhatItAssumed() {
        Inspection alone = Read.one(results);

        assertThat(alone.readings()).isEqualTo(read(head, results).readings());
        assertThat(alone.warnings()).singleElement().asString().contains("mm");
        Read.refusal(head).hasMessageContaining("_chr.txt");
    }

    @Test
    void refusesARunThatIsCutDoubledOrMixedUp() {
        Read.refusal(results.substring(0, results.indexOf("END"))).hasMessageContainingAll("line 33", "cut off");
        Read.refusal(results + results).hasMessageContainingAll("line 35", "ran together");
        Read.refusal(edit(results, "0.006000\t", "0.006000")).hasMessageContainingAll("line 2", "garbled");
        assertThatThrownBy(() -> read(edit(head, "\t12\t", "\t13\t"), results))
                .hasMessageContainingAll("run_hdr.txt: line 2", "no. 13");
    }
}
