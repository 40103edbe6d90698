package io.geartrace.app.embedded;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The embedded broker's door for agents on other PCs. They log in with SCRAM-SHA-512, and may only send.
 *
 * @param host the name by which those PCs reach this machine
 * @param keystore a PKCS #12 file that turns TLS on
 * @param passwords by agent's user name
 */
public record AgentListener(
        String bind,
        String host,
        int port,
        @Nullable Path keystore,
        @Nullable String keystorePassword,
        Map<String, String> passwords) {
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
