package io.geartrace.agent.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The watch on a clock of the test's own, with a settling time of 2 s. */
class FolderWatchTest implements Outlet {
    private record Stored(
            String files, Origin origin, @Nullable String fault) {}

    private final List<Stored> stored = new ArrayList<>();

    @TempDir
    private Path root;

    private Path folder;
    private Path spool;
    private FolderWatch watch;
    private int second;
    private long writes;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectories(root.resolve("share"));
        spool = Files.createDirectories(folder.resolve("spool"));
        watch = new FolderWatch(folder, List.of(), spool, Duration.ofSeconds(2), this);
    }

    @Test
    void takesAFileOnceWhenItHasSettledAndLeavesItThere() throws IOException {
        write("2026/a.csv", "one\n");
        assertThat(after(2)).isEmpty();
        write("2026/a.csv", "one\ntwo\n");
        assertThat(after(2)).isEmpty();
        assertThat(after(1)).containsExactly("a.csv=one\ntwo\n");

        start();
        assertThat(after(20)).isEmpty();
        assertThat(folder.resolve("2026/a.csv")).hasContent("one\ntwo\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unreadable\n", "ends within a li"})
    void aFileThatLooksUnfinishedGetsLongerAndThenGoesOn(String half) throws IOException {
        write("slow.csv", half);
        write("stuck.csv", half);
        assertThat(after(8)).isEmpty();
        write("slow.csv", "whole\n");
        assertThat(after(4)).containsExactlyInAnyOrder("slow.csv=whole\n", "stuck.csv=" + half);
    }

    @Test
    void aNameThatIsUsedAgainIsANewFileButATouchIsNot() throws IOException {
        write("last.mka", "one\n");
        after(3);
        write("last.mka", "two\n");
        assertThat(after(3)).containsExactly("last.mka=two\n");
        write("last.mka", "two\n");
        assertThat(after(20)).isEmpty();
    }

    @Test
    void aPairWaitsForItsSecondHalf() throws IOException {
        write("run_chr.txt", "values\n");
        assertThat(after(6)).isEmpty();
        write("run_hdr.txt", "head\n");
        assertThat(after(3)).containsExactly("run_hdr.txt=head\n+run_chr.txt=values\n");
    }

    @Test
    void aNewHeadIsNeverReadWithOldValues() throws IOException {
        write("run_hdr.txt", "serial 1\n");
        write("run_chr.txt", "values 1\n");
        after(3);
        write("run_hdr.txt", "serial 2\n");
        assertThat(after(11)).hasSize(1);
        assertThat(stored.get(0).fault()).startsWith("run_chr.txt still belongs to an earlier measurement");

        write("run_chr.txt", "values 2\n");
        assertThat(after(3)).containsExactly("run_hdr.txt=serial 2\n+run_chr.txt=values 2\n");
        assertThat(stored.get(0).fault()).isNull();
    }

    @Test
    void valuesAddedToAQdasFileGoOnAloneEvenAfterARestart() throws IOException {
        write("a.dfd", "head\n");
        write("a.dfx", "1\n");
        after(3);
        start();
        write("a.dfx", "1\n2\n");
        assertThat(after(3)).containsExactly("a.dfd=head\n+a.dfx=2\n");
        write("a.dfx", "3\n4\n5\n");
        assertThat(after(3)).containsExactly("a.dfd=head\n+a.dfx=3\n4\n5\n");
    }

    @Test
    void aShareThatGoesAwayAndComesBackRepeatsNothing() throws IOException {
        write("a.csv", "one\n");
        after(3);
        Path away = Files.move(folder, root.resolve("away"));
        assertThatThrownBy(() -> after(1)).isInstanceOf(NoSuchFileException.class);
        Files.move(away, folder);
        write("b.csv", "two\n");
        assertThat(after(3)).containsExactly("b.csv=two\n");
    }

    @Test
    void oldFilesFoundAtTheStartAreHistoryButATesterWithAWrongClockIsLive() throws IOException {
        Files.setLastModifiedTime(write("old.csv", "one\n"), FileTime.fromMillis(0));
        after(1);
        Files.setLastModifiedTime(write("new.csv", "two\n"), FileTime.fromMillis(1000));
        after(3);
        assertThat(stored).extracting(Stored::origin).containsExactly(Origin.IMPORT, Origin.LIVE);
    }

    @Test
    void passesOverTemporaryHiddenEmptyAndUnwantedFiles() throws IOException {
        for (String name : List.of("a.mka.tmp", ".a.mka", "~$a.csv", "report.PDF", ".git/x", "A.MKA", "b.csv")) {
            write(name, "x\n");
        }
        write("empty.mka", "");
        assertThat(after(11)).containsExactly("A.MKA=x\n", "b.csv=x\n");

        watch = new FolderWatch(folder, List.of("*.mka"), spool, Duration.ofSeconds(2), this);
        assertThat(after(11)).containsExactly("A.MKA=x\n");
    }

    @Test
    void aTornLedgerLineCostsOneRepeatAndNoMore() throws IOException {
        write("a.csv", "one\n");
        write("b.csv", "two\n");
        after(3);
        try (Stream<Path> files = Files.list(spool)) {
            Path ledger = files.findFirst().orElseThrow();
            byte[] whole = Files.readAllBytes(ledger);
            Files.write(ledger, Arrays.copyOf(whole, whole.length - 9));
        }
        start();
        assertThat(after(3)).containsExactly("b.csv=two\n");
        start();
        assertThat(after(3)).isEmpty();
    }

    @Test
    void anOversizedFileIsReportedWithItsStart() throws IOException {
        write("huge.csv", "x".repeat(Transfer.MAX_BYTES) + "\n");
        assertThat(after(11).get(0)).hasSizeLessThan(100_000);
        assertThat(stored.get(0).fault()).startsWith("larger than");
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(
                Files.writeString(file, text), FileTime.from(Instant.now().plusSeconds(++writes)));
    }

    /** What is stored in so many looks, one a second. */
    private List<String> after(int looks) throws IOException {
        stored.clear();
        for (int i = 0; i < looks; i++) {
            assertThat(watch.scan(Duration.ofSeconds(second++), () -> false)).isEmpty();
        }
        return stored.stream().map(Stored::files).toList();
    }

    @Override
    public Optional<String> partOf(List<RawFile> files) {
        return text(files).contains("unreadable") ? Optional.empty() : Optional.of("PN-100");
    }

    @Override
    public void store(List<RawFile> files, Origin origin, String part, @Nullable String fault) {
        stored.add(new Stored(text(files), origin, fault));
    }

    private static String text(List<RawFile> files) {
        return files.stream()
                .map(file -> file.name() + "=" + new String(file.bytes(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("+"));
    }
}
