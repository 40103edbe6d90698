package io.geartrace.app.serve;

import io.geartrace.app.installation.ServerConfig;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;

/** Opens a keystore before a server does, so that a wrong path or password gets a plain message. */
final class Keystores {
    private Keystores() {}

    static Path checked(ServerConfig.Keystore keystore) {
        Path file = Path.of(keystore.keystore()).toAbsolutePath();
        try {
            KeyStore.getInstance(file.toFile(), keystore.password().toCharArray());
            return file;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException("cannot open the keystore " + file + ": " + e.getMessage(), e);
        }
    }
}
