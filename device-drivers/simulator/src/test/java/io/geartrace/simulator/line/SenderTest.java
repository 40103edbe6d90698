package io.geartrace.simulator.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.testsupport.TestData;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SenderTest {
    private static byte[] file(int length) {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    private static CompletableFuture<Void> sending(Sender sender, PseudoTerminal line, byte[] file) {
        return CompletableFuture.runAsync(() -> {
            try {
                sender.send(line, file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void textArrivesUnchangedAndEndsWithEot(@TempDir Path folder) throws Exception {
        byte[] file = file(200_000);
        Path link = folder.resolve("tty");
        try (var line = PseudoTerminal.open(link);
                var port = new DataInputStream(new FileInputStream(link.toFile()))) {
            var sent = sending(Sender.TEXT, line, file);
            byte[] received = new byte[file.length];
            port.readFully(received);
            assertThat(received).isEqualTo(file);
            assertThat(port.read()).isEqualTo(4);
            sent.get();
            line.drain();
        }
        assertThat(folder).isEmptyDirectory();
    }

    /** lrzsz is the independent receiver. 40,000 bytes take the block number past 255. */
    @ParameterizedTest
    @CsvSource({"XMODEM,--binary", "XMODEM,--with-crc", "XMODEM_1K,--with-crc"})
    void lrzszReceivesXmodem(Sender sender, String option, @TempDir Path folder) throws Exception {
        byte[] file = file(40_000);
        Process rx = new ProcessBuilder(TestData.program("rx").toString(), option, "received")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var line = PseudoTerminal.open();
                var in = new FileInputStream(line.path().toFile());
                var out = Files.newOutputStream(line.path())) {
            // Through pipes, because rx flushes a terminal and can lose what is on its way.
            pump(in, rx.getOutputStream());
            pump(rx.getInputStream(), out);
            sender.send(line, file);
            assertThat(rx.waitFor()).isZero();
        } finally {
            rx.destroy();
        }
        byte[] received = Files.readAllBytes(folder.resolve("received"));
        assertThat(received).startsWith(file).hasSize(sender == Sender.XMODEM ? 40_064 : 40_960);
    }

    private static void pump(InputStream from, OutputStream to) {
        var thread = new Thread(() -> {
            byte[] buffer = new byte[2048];
            try {
                for (int count = from.read(buffer); count > 0; count = from.read(buffer)) {
                    to.write(buffer, 0, count);
                    to.flush();
                }
            } catch (IOException expected) {
                // The line closes at the end of the test.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Test
    void aLinkNeverReplacesAFile(@TempDir Path folder) throws IOException {
        Path taken = Files.writeString(folder.resolve("notes"), "keep");
        assertThatThrownBy(() -> PseudoTerminal.open(taken)).isInstanceOf(IOException.class);
        assertThat(taken).hasContent("keep");
    }
}
