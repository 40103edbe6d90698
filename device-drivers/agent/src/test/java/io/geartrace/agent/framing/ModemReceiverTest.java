package io.geartrace.agent.framing;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.Samples;
import io.geartrace.agent.framing.Script.Received;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModemReceiverTest {
    private static final String EOT = "\u0004";
    private static final String ACK = "\u0006";
    private static final String NAK = "\u0015";
    private static final String FULL = "x".repeat(127) + "\n";

    @Test
    void theCrcHasThePublishedCheckValue() {
        assertThat(Block.crc16(Samples.ascii("123456789"))).isEqualTo(0x31C3);
    }

    @Test
    void acknowledgesTheEndOnlyAfterTheFileIsHandedOver() {
        Script script = twoBlocks().send(EOT);
        assertThat(script.run(ModemFraming.XMODEM)).containsExactly(new Received("", FULL + "end\n", null));
        assertThat(script.log).hasToString("C" + ACK + ACK + "@" + ACK + "C");
    }

    @Test
    void aFileThatCannotBeStoredIsNeverAcknowledged() {
        Script script = twoBlocks().send(EOT).fillDisk();
        script.run(ModemFraming.XMODEM);
        assertThat(script.log).hasToString("C" + ACK + ACK);
    }

    @Test
    void findsTheSameFileWhereverTheBytesAreSplit() {
        for (boolean crc : List.of(true, false)) {
            List<String> frames =
                    List.of(block(0, "dir/a.mka\u0000132 0", crc), block(1, FULL, crc), block(2, "end\n", crc), EOT);
            for (int frame = 0; frame < frames.size(); frame++) {
                for (int at = 0; at <= frames.get(frame).length(); at++) {
                    var script = new Script();
                    for (int i = 0; i < frames.size(); i++) {
                        String bytes = frames.get(i);
                        int split = i == frame ? at : 0;
                        script.send(bytes.substring(0, split))
                                .pause(split % bytes.length() == 0 ? 0 : 700)
                                .send(bytes.substring(split))
                                .answer();
                    }
                    assertThat(script.run(ModemFraming.YMODEM))
                            .as("frame %d split at %d", frame, at)
                            .containsExactly(new Received("a.mka", FULL + "end\n", null));
                }
            }
        }
    }

    @Test
    void anyOneByteChangedDroppedOrAddedIsAskedForAgain() {
        String good = block(4, "end\n", true);
        for (int at = 0; at < good.length(); at++) {
            String head = good.substring(0, at);
            for (String bad : List.of(
                    head + (char) (good.charAt(at) ^ 5) + good.substring(at + 1),
                    head + good.substring(at + 1),
                    head + "?" + good.substring(at))) {
                var script = new Script();
                IntStream.rangeClosed(1, 3)
                        .forEach(
                                number -> script.send(block(number, FULL, true)).answer());
                script.send(bad).answer().send(good).answer().send(EOT);
                assertThat(script.run(ModemFraming.XMODEM))
                        .as("byte %d", at)
                        .containsExactly(new Received("", FULL.repeat(3) + "end\n", null));
                assertThat(script.log).hasToString("C" + ACK.repeat(3) + NAK + ACK + "@" + ACK + "C");
            }
        }
    }

    @Test
    void aSenderThatAnswersOldInvitationsGetsOneAck() {
        String first = block(1, "a\n", true);
        Script script = new Script()
                .pause(3500)
                .send(block(1, "a\n", false) + first + first)
                .answer()
                .send(EOT);
        assertThat(script.run(ModemFraming.XMODEM)).containsExactly(new Received("", "a\n", null));
        assertThat(script.log).hasToString("CCCC" + ACK + "@" + ACK + "C");
    }

    @Test
    void invitationsThinOutWhereTheyWouldPileUp() {
        Script wire = new Script().pause(200_500);
        Script terminal = new Script().pause(200_500).onPseudoTerminal();
        wire.run(ModemFraming.XMODEM_CRC);
        terminal.run(ModemFraming.XMODEM_CRC);
        assertThat(wire.log).hasSize(201);
        assertThat(terminal.log).hasSize(10);
    }

    @Test
    void invitesSendersThatKnowOnlyTheChecksum() {
        Script script =
                new Script().pause(4500).send(block(1, "a\n", false)).answer().send(EOT);
        assertThat(script.run(ModemFraming.XMODEM)).containsExactly(new Received("", "a\n", null));
        assertThat(script.log).startsWith("CCCC" + NAK);
    }

    @Test
    void aLostAckDoublesNeitherABlockNorTheFile() {
        Script script = twoBlocks()
                .send(block(2, "end\n", true))
                .answer()
                .send(EOT)
                .answer()
                .send(EOT)
                .answer();
        assertThat(script.run(ModemFraming.XMODEM)).containsExactly(new Received("", FULL + "end\n", null));
        assertThat(script.log).endsWith("@" + ACK + "C" + ACK);
    }

    @Test
    void aNoisyByteThatLooksLikeEotEndsNothing() {
        Script script = new Script()
                .send(block(1, FULL, true))
                .answer()
                .send(EOT)
                .answer()
                .send(block(2, FULL, true))
                .answer();
        assertThat(script.send(EOT).answer().send(EOT).answer().run(ModemFraming.XMODEM))
                .containsExactly(new Received("", FULL + FULL, null));
    }

    @ParameterizedTest
    @CsvSource({
        "25000, '', the sender fell silent",
        "0, '\u0018\u0018\u0018\b\b\b', the sender cancelled",
        "2500, '', the sender began anew"
    })
    void aCutOffFileGoesOnWithItsBytesAndTheNextIsRead(int pause, String last, String cause) {
        Script script = new Script()
                .send(block(1, FULL, true))
                .answer()
                .send(last.replace(' ', '\u0018'))
                .pause(1500 + pause);
        assertThat(script.send(block(1, "next\n", false)).answer().send(EOT).run(ModemFraming.XMODEM))
                .containsExactly(
                        new Received("", FULL, "cut off after 128 bytes: " + cause), new Received("", "next\n", null));
    }

    @Test
    void theEndOfAFileWhoseStartWasMissedIsNotAcknowledged() {
        Script script =
                new Script().send(block(57, FULL, true)).answer().send(EOT).pause(500);
        assertThat(script.run(ModemFraming.XMODEM))
                .singleElement()
                .extracting(Received::fault)
                .asString()
                .contains("the start is missing");
        assertThat(script.log).contains("\u0018\u0018").doesNotContain(ACK);
    }

    @Test
    void aSkippedBlockCancels() {
        Script script =
                twoBlocks().send(block(4, FULL, true)).answer().send(EOT).pause(500);
        assertThat(script.run(ModemFraming.XMODEM))
                .singleElement()
                .extracting(Received::fault)
                .asString()
                .contains("block 4 came out of turn");
        assertThat(script.log).endsWith("@\u0018\u0018\u0018");
    }

    @Test
    void aYmodemFileShorterThanAnnouncedIsAFault() {
        Script script = new Script()
                .send(block(0, "a\u0000500", true))
                .answer()
                .send(block(1, FULL, true))
                .answer();
        assertThat(script.send(EOT).answer().send(EOT).answer().run(ModemFraming.YMODEM))
                .containsExactly(new Received("a", FULL, "cut off: 128 of the announced 500 bytes came"));
    }

    @Test
    void plainTextOnAnXmodemLineIsKept() {
        List<Received> files = new Script().send(FULL).pause(9000).unplug().run(ModemFraming.XMODEM);
        assertThat(files).singleElement().satisfies(file -> {
            assertThat(file.text()).isEqualTo(FULL);
            assertThat(file.fault()).contains("no sound XMODEM block");
        });
    }

    @Test
    void stripsNulPaddingButNotTheZerosOfUtf16() {
        for (String[] sent :
                new String[][] {{"a\n" + "\0".repeat(126), "a\n"}, {"\u00FF\u00FEa\0\n\0", "\u00FF\u00FEa\0\n\0"}}) {
            Script script = new Script()
                    .send(block(1, sent[0], true))
                    .answer()
                    .send(EOT)
                    .answer()
                    .send(EOT)
                    .answer();
            assertThat(script.run(ModemFraming.XMODEM)).containsExactly(new Received("", sent[1], null));
        }
    }

    @Property(tries = 300, seed = "7")
    void noiseNeverBecomesASoundFileNorStopsTheNext(@ForAll @Size(max = 400) byte[] noise) {
        Script script = new Script()
                .send(noise)
                .pause(30_000)
                .send(block(1, "a\n", true))
                .answer()
                .send(EOT);
        assertThat(script.run(ModemFraming.XMODEM))
                .filteredOn(file -> file.fault() == null)
                .containsExactly(new Received("", "a\n", null));
    }

    private static Script twoBlocks() {
        return new Script()
                .send(block(1, FULL, true))
                .answer()
                .send(block(2, "end\n", true))
                .answer();
    }

    private static String block(int number, String text, boolean crc) {
        String data = text + (number == 0 ? "\0" : "\u001A").repeat(128 - text.length());
        int check = Block.crc16(Samples.ascii(data));
        String tail = crc
                ? "" + (char) (check >> 8) + (char) (check & 0xFF)
                : "" + (char) (data.chars().sum() & 0xFF);
        return "\u0001" + (char) number + (char) (255 - number) + data + tail;
    }
}
