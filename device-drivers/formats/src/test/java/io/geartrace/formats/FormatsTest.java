package io.geartrace.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private static final String SHEET =
            "part,Rad-ä\nmodule,2\nteeth,30\npressure_angle,20\nface_width,20\ntrace,tooth,flank,position,deviation\nlead,1,left,0,1\n";

    private static List<Path> paths(String... names) {
        return Stream.of(names).map(Path::of).toList();
    }

    @Test
    void takesTheIdFromTheTransferAndFillsTheHeaderFromTheStation() {
        var station = new Header("other", null, null, "Hobber 2", null, null, null, null, false);
        Transfer transfer = Transfer.of(
                "s",
                Instant.EPOCH,
                Origin.LIVE,
                List.of(new RawFile("x.dfq", SHEET.getBytes(StandardCharsets.UTF_8))),
                new ReadSettings(null, null, null, null, null, station));
        Inspection read = Formats.read(transfer).get(0);

        assertThat(List.of(read.id(), read.format(), read.part(), read.header().machine()))
                .containsExactly(transfer.id(), "trace-sheet", "Rad-ä", "Hobber 2");
    }

    @Test
    void warnsWhereAnAssumedCodePageHasTouchedAName() {
        byte[] cyrillic = SHEET.replace("ä", "Ж").getBytes(Charset.forName("windows-1251"));
        Inspection told = Formats.read(cyrillic, new ReadSettings(null, "windows-1251", null, null, null, Header.EMPTY))
                .get(0);

        assertThat(Formats.read(cyrillic, Read.UTC).get(0).warnings())
                .singleElement()
                .asString()
                .startsWith("line 1: the text is not UTF-8");
        assertThat(told.part()).isEqualTo("Rad-Ж");
        assertThat(told.warnings()).isEmpty();
    }

    @Test
    void namesWhyAFileIsInNoFormat() {
        Read.refusal(" \n").hasMessage("the file is empty");
        Read.refusal("PK\3\4rest").hasMessageContaining("workbook");
        Read.refusal("\1\2x\3y\5\6").hasMessageContaining("baud rate");
        Read.refusal("Dear colleague\n").hasMessageContainingAll("'Dear colleague'", "no known format");
        assertThatThrownBy(() -> Formats.read(new byte[Transfer.MAX_BYTES + 1], Read.UTC))
                .hasMessageContaining("at most 16777216");
    }

    @Test
    void guessesTheFormatFromTheFirstBytes() {
        assertThat(Formats.guess("HEADER KS.MW.FILE\r\nTY".getBytes(StandardCharsets.UTF_8)))
                .contains("klingelnberg-mew");
        assertThat(Formats.guess("K0100 3\r\n".getBytes(StandardCharsets.UTF_8)))
                .contains("aqdef");
        assertThat(Formats.guess("hello".getBytes(StandardCharsets.UTF_8))).isEmpty();
    }

    @Test
    void bundlesADescriptionWithItsValuesInTheSameFolder() {
        List<List<Path>> bundles = Formats.bundle(
                paths("a/1.DFX", "b/1.dfd", "w.mka", "a/1.dfd", "r_chr.txt", "w.mew", "r_fet.txt", "r_hdr.txt"));

        assertThat(bundles)
                .containsExactly(
                        paths("a/1.dfd", "a/1.DFX"),
                        paths("b/1.dfd"),
                        paths("w.mka"),
                        paths("r_hdr.txt", "r_chr.txt", "r_fet.txt"),
                        paths("w.mew"));
        assertThat(bundles).extracting(Formats::lacksPartner).containsExactly(false, true, false, false, false);
    }
}
