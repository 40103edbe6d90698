package io.geartrace.app.user;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.app.Run;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCommandTest {
    @TempDir
    Path data;

    private Run typing(String input, Object... args) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        try {
            return Run.of(Stream.of(Stream.of("user"), Stream.of(args), Stream.of("--data", data))
                    .flatMap(Function.identity())
                    .toArray());
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void usersAreAddedChangedAndListed() {
        assertThat(typing("", "list").err()).contains("there is no GearTrace in");
        assertThat(typing("involute helicoid\n", "add", "Ada", "--role", "admin")
                        .exit())
                .isZero();
        assertThat(typing("involute helicoid\n", "add", "bo", "--role", "viewer")
                        .exit())
                .isZero();
        assertThat(typing("another password\n", "password", "bo").exit()).isZero();
        typing("", "role", "bo", "Engineer");
        typing("", "disable", "bo");
        assertThat(typing("", "list").out()).isEqualToNormalizingWhitespace("ada admin enabled bo engineer disabled");
        assertThat(typing("", "disable", "nobody").err()).contains("there is no user 'nobody'");
        assertThat(typing("", "enable", "bo").out()).contains("enabled");
    }

    @Test
    void mistakesGetOnePlainMessage() {
        assertThat(typing("", "add", "ada", "--role", "admin"))
                .isEqualTo(new Run(2, "", "geartrace: standard input holds no password" + System.lineSeparator()));
        assertThat(typing("short\n", "add", "ada", "--role", "admin").err()).contains("at least 10 characters");
        assertThat(typing("", "add", "ada", "--role", "boss").err()).contains("not 'boss'");

        assertThat(Run.of("user").exit()).isEqualTo(2);
    }
}
