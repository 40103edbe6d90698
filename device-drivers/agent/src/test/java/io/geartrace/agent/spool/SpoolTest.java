package io.geartrace.agent.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.Bench;
import io.geartrace.agent.Samples;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @TempDir
    private Path folder;

    @Test
    void keepsWhatWasNotRemovedInOrderAcrossARestart() throws Exception {
        try (Spool spool = open()) {
            for (String key : List.of("a", "b", "ü")) {
                spool.add(parcel(key));
            }
            spool.remove(all(spool).get(0).sequence());
        }
        try (Spool spool = open()) {
            spool.add(parcel("d"));
            assertThat(all(spool)).extracting(entry -> entry.parcel().key()).containsExactly("b", "ü", "d");
            assertThat(all(spool).get(0).parcel().envelope())
                    .isEqualTo(parcel("b").envelope());
            assertThat(spool.oldest(2, Long.MAX_VALUE, Duration.ZERO)).hasSize(2);
            assertThat(spool.oldest(9, 1, Duration.ZERO)).hasSize(1);
        }
    }

    @Test
    void theFileIsLaidOutAsDocumented() throws Exception {
        try (Spool spool = open()) {
            spool.add(new Parcel("P", new byte[] {7}));
        }
        // The last four bytes are zlib's crc32 of the others.
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("0000000000000001.gts"))))
                .isEqualTo("47545301" + "00000001" + "50" + "07" + "e8913984");
    }

    @Test
    void aFileTornOrChangedAtAnyByteGoesToTheQuarantineAndBlocksNothing() throws Exception {
        Path file = folder.resolve("0000000000000001.gts");
        try (Spool spool = open()) {
            spool.add(parcel("first"));
            spool.add(parcel("second"));
            byte[] whole = Files.readAllBytes(file);
            for (int at = 0; at < whole.length; at++) {
                byte[] changed = whole.clone();
                changed[at] ^= 1;
                for (byte[] damaged : List.of(Arrays.copyOf(whole, at), changed)) {
                    Files.write(file, damaged);
                    Transfer transfer = Envelope.open(all(spool).get(0).parcel().envelope());
                    assertThat(transfer.fault()).contains("torn or damaged");
                    assertThat(Bench.bytes(transfer)).isEqualTo(damaged);
                }
            }
            assertThat(all(spool).get(1).parcel().key()).isEqualTo("second");
        }
    }

    @Test
    void neverGivesAnIdTwiceEvenWhenEmptiedAndRestarted() throws Exception {
        Set<String> ids = new HashSet<>();
        for (int run = 0; run < 3; run++) {
            try (Spool spool = open()) {
                ids.add(spool.uniqueId("gauge", Instant.EPOCH));
                ids.add(spool.uniqueId("gauge", Instant.EPOCH));
            }
        }
        try (Spool other = Spool.open(folder.resolve("other"), 1)) {
            ids.add(other.uniqueId("gauge", Instant.EPOCH));
        }
        assertThat(ids).hasSize(7);
    }

    @Test
    void refusesASecondUserALaterVersionAndAFile() throws IOException {
        try (Spool spool = open()) {
            assertThatThrownBy(this::open)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("another agent is using the spool " + spool.folder());
        }
        Path state = Files.writeString(folder.resolve("spool.json"), "{\"version\": 2}");
        assertThatThrownBy(this::open).isInstanceOf(InputException.class).hasMessageContaining("upgrade the agent");
        assertThatThrownBy(() -> Spool.open(state, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it is not a folder");
    }

    private Spool open() {
        return Spool.open(folder, Long.MAX_VALUE);
    }

    private static Parcel parcel(String key) {
        return new Parcel(key, Samples.ascii("envelope of " + key));
    }

    private static List<Spool.Entry> all(Spool spool) throws InterruptedException {
        return spool.oldest(100, Long.MAX_VALUE, Duration.ZERO);
    }
}
