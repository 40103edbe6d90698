package io.geartrace.agent.framing;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.framing.Script.Received;
import io.geartrace.model.transfer.Transfer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFramingTest {
    private static final TextFraming TEXT = new TextFraming(TextFraming.End.LINE, true);

    @Test
    void findsTheSameFilesWhereverTheBytesAreSplit() {
        String stream = "part,A\r\n1,\u00132\u0011\r\n\u0004part,B\nno line end\u0004part,C\n";
        for (int at = 0; at <= stream.length(); at++) {
            var script = new Script()
                    .send(stream.substring(0, at))
                    .pause(1500)
                    .send(stream.substring(at))
                    .pause(2500);
            assertThat(script.run(TEXT))
                    .as("split at %d", at)
                    .containsExactly(whole("part,A\r\n1,2\r\n"), whole("part,B\nno line end"), whole("part,C\n"));
        }
    }

    @Test
    void silenceEndsAFileAndXonReleasesTheSender() {
        var script = new Script().send("a\n").pause(2100).send("b\n").pause(2100);
        assertThat(script.run(TEXT)).containsExactly(whole("a\n"), whole("b\n"));
        assertThat(script.log).startsWith("\u0011");
    }

    @ParameterizedTest
    @CsvSource({"LINE, '1,2.3', in the middle of line 1", "EOT, '1,2.3\r', without EOT", "SILENCE, '1,2.3',"})
    void aFileThatEndsAgainstTheRuleIsCutOffAndTheNextIsRead(TextFraming.End end, String text, String fault) {
        List<Received> files =
                new Script().send(text).pause(2100).send("next\n\u0004").run(new TextFraming(end, true));
        assertThat(files).extracting(Received::text).containsExactly(text, "next\n");
        assertThat(String.valueOf(files.get(0).fault())).contains(String.valueOf(fault));
        assertThat(files.get(1).fault()).isNull();
    }

    @Test
    void aControlByteMarksAFileAsGarbledWithItsLine() {
        List<Received> files =
                new Script().send("a\n1\u00002\n\u0004q\u000F\u0014\n\u0004").run(TEXT);
        assertThat(files.get(0).fault()).startsWith("garbled: line 2 holds the control byte 0x00");
        assertThat(files.get(0).text()).isEqualTo("a\n1\u00002\n");
        assertThat(files.get(1)).isEqualTo(whole("q\u000F\u0014\n"));
    }

    @Test
    void withoutTheHandshakeAnXoffIsADamagedDigit() {
        List<Received> files = new Script().send("1\u00135\n\u0004").run(new TextFraming(TextFraming.End.LINE, false));
        assertThat(files.get(0).fault()).contains("0x13");
    }

    @Test
    void switchingNoiseIsNoFileAndNoPartOfOne() {
        var script = new Script()
                .send("\0\u00FF")
                .pause(2100)
                .send("\r\n")
                .pause(2100)
                .send("\0a\n\0\0\u0004");
        assertThat(script.run(TEXT)).containsExactly(whole("a\n"));
    }

    @Test
    void utf16KeepsItsMarkAndItsZeros() {
        assertThat(new Script().send("\u00FF\u00FEa\0\n\0\u0004").run(TEXT))
                .containsExactly(whole("\u00FF\u00FEa\0\n\0"));
    }

    @Test
    void aLostLineLeavesAFaultButAnOrderlyHangUpDoesNot() {
        assertThat(new Script().send("a\n").unplug().run(TEXT))
                .containsExactly(new Received("", "a\n", "cut off after 2 bytes: unplugged"));
        assertThat(new Script().send("a\n").run(TEXT)).containsExactly(whole("a\n"));
    }

    @Test
    void anEndlessSenderIsCutIntoFaultyPieces() {
        List<Received> files = new Script()
                .send("a\n".repeat(Transfer.MAX_BYTES / 2 + 1) + "\u0004b\n\u0004")
                .run(TEXT);
        assertThat(files).extracting(file -> file.text().length()).containsExactly(Transfer.MAX_BYTES, 2, 2);
        assertThat(files).extracting(file -> file.fault() != null).containsExactly(true, true, false);
    }

    private static Received whole(String text) {
        return new Received("", text, null);
    }
}
