package io.geartrace.formats.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
    record Store(String url, @Nullable String password) {}

    record Config(
            @Nullable Integer httpPort,
            @Nullable List<Store> stores,
            @Nullable Flank flank) {}

    @TempDir
    Path folder;

    private Config read(String yaml) throws IOException {
        return ConfigFile.read(Files.writeString(folder.resolve("c.yaml"), yaml.replace("|", "\n")), Config.class);
    }

    @Test
    void readsSnakeCaseAndTheEnvironment() throws IOException {
        assertThat(read("\uFEFFhttp_port: 80|flank: left|stores:|- url: a|  password: x${PATH}"))
                .isEqualTo(new Config(80, List.of(new Store("a", "x" + System.getenv("PATH"))), Flank.LEFT));
        assertThat(read("# nothing yet")).isEqualTo(new Config(null, null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http_port: 025", "http_port: '25'", "http_port:\u00A025", "---|http_port: 25|---|"})
    void readsANumberAsItLooks(String yaml) throws IOException {
        assertThat(read(yaml).httpPort()).isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "http_prot: 80; unknown key 'http_prot', did you mean 'http_port'",
                "flank: left|http_port: hunter2; line 2: http_port: expected a whole number",
                "flank: hunter2; expected one of left",
                "stores:|- password: hunter2; 'stores.1.url' is missing",
                "stores:|- url: ${NO_SUCH_VARIABLE}; NO_SUCH_VARIABLE is not set",
                "stores:|- password: \"hunter2; not valid YAML",
                "http_port: 1|http_port: 2; Duplicate",
                "http_port: 80.5; expected a whole number",
                "http_port: 4294967376; expected a whole number",
                "flank: 1; expected one of left",
                "stores:|\t- url: a; line 2, indent with spaces",
                "stores:|- url: &hunter2 a|  password: *hunter2; line 3: an alias is not read",
                "http_port: 80|---|flank: left; line 3: a second document"
            })
    void aMistakeIsNamedWithoutItsValue(String yaml, String words) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words.split(", "))
                .hasMessageContaining("c.yaml")
                .hasMessageNotContaining("hunter2");
    }
}
