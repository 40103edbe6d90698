package io.geartrace.web.frame;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the web app is told at its start.
 *
 * @param dataDirectory where {@code admin.token} is written
 * @param demo whether a browser on this machine gets in without a log-in
 * @param publicUrl the address by which users reach the app, where a proxy stands before it
 * @param https whether this server itself speaks HTTPS
 */
public record WebSettings(
        Path dataDirectory, boolean demo, @Nullable URI publicUrl, boolean https) {
    /** Whether browsers come by HTTPS, to this server or its proxy. */
    boolean secure() {
        return https || (publicUrl != null && "https".equalsIgnoreCase(publicUrl.getScheme()));
    }
}
