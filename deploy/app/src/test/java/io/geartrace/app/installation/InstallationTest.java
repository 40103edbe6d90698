package io.geartrace.app.installation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.formats.config.ConfigFile;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            data: "C:\\0data"                              | data is not a path
            https: {keystore: "C:\\0.p12", password: p}    | keystore is not a path
            public_url: "http://[::1"                      | public_url must look like
            influxdb: {url: "http://127.0.0.1:80860"}      | influxdb.url must look like
            kafka: {bootstrap: "k:1", partitions: 0}       | partitions must be 1 or more
            """)
    void namesAMistakeInTheConfiguration(String yaml, String words, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("server.yaml"), yaml);

        assertThatThrownBy(() -> {
                    var installation = new Installation(folder, ConfigFile.read(file, ServerConfig.class));
                    var unusedUrl = installation.publicUrl();
                    var unusedInflux = installation.outsideInflux();
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
