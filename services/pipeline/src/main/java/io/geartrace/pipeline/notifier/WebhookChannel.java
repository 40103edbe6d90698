package io.geartrace.pipeline.notifier;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.alarm.Outbox;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Posts JSON, signed with HMAC-SHA256 over the time and the body so that it can be neither forged nor replayed later. */
final class WebhookChannel implements Channel {
    private static final String HMAC = "HmacSHA256";

    /** {@code id} is the same each time that the notice is sent. */
    record Body(
            int version,
            String id,
            Outbox.Change event,
            @Nullable String link,
            Alarm alarm) {}

    private final AlarmConfig.Webhook webhook;
    private final AlarmConfig config;
    private final URI target;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Notifier.TIMEOUT)
            .build();

    WebhookChannel(AlarmConfig.Webhook webhook, AlarmConfig config) {
        this.webhook = webhook;
        this.config = config;
        try {
            target = HttpRequest.newBuilder(URI.create(webhook.url())).build().uri();
        } catch (IllegalArgumentException e) {
            throw new InputException("a webhook's url is not a valid address", e);
        }
    }

    @Override
    public String name() {
        return "webhook " + target.getHost() + " " + Sha256.id(webhook.url()).substring(0, 6);
    }

    @Override
    public boolean wants(Outbox.Notice notice) {
        List<Alarm.Kind> kinds = webhook.kinds();
        return notice.change() != Outbox.Change.EXTENDED
                && (kinds == null || kinds.contains(notice.alarm().kind()));
    }

    @Override
    public void send(List<Outbox.Notice> notices) throws IOException, InterruptedException {
        for (Outbox.Notice notice : notices) {
            Alarm alarm = notice.alarm();
            String body = Json.text(
                    new Body(1, alarm.id() + "-" + alarm.revision(), notice.change(), config.link(alarm), alarm));
            String time = Long.toString(Instant.now().getEpochSecond());
            HttpResponse<InputStream> response = client.send(
                    HttpRequest.newBuilder(target)
                            .timeout(Notifier.TIMEOUT)
                            .header("Content-Type", "application/json")
                            .header("X-GearTrace-Timestamp", time)
                            .header("X-GearTrace-Signature", "sha256=" + sign(time + "." + body))
                            .POST(HttpRequest.BodyPublishers.ofString(body, StandardCharsets.UTF_8))
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            // The timeout covers the headers alone, so a body that never ends is not waited for.
            response.body().close();
            if (response.statusCode() / 100 != 2) {
                throw new IOException("it answered with status " + response.statusCode());
            }
        }
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(webhook.secret().getBytes(StandardCharsets.UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + HMAC, e);
        }
    }
}
