package io.geartrace.pipeline.notifier;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Alarm;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where alarms go beside the Kafka topic: the {@code alarms} section of the server's configuration.
 *
 * @param address the web app's address as its users reach it, for links
 */
public record AlarmConfig(
        @Nullable List<Webhook> webhooks,
        @Nullable Email email,
        @Nullable String address) {
    public static final AlarmConfig NONE = new AlarmConfig(null, null, null);

    /** {@code kinds} limits it to these kinds of alarm. */
    public record Webhook(
            String url, String secret, @Nullable List<Alarm.Kind> kinds) {
        public Webhook {
            if (isMissing(url) || !url.matches("https?://[^/\\s]+\\S*")) {
                throw new InputException("a webhook needs a url that starts with http:// or https://");
            }
            if (isMissing(secret)) {
                throw new InputException("a webhook needs a secret, with which its messages are signed");
            }
        }

        @Override
        public String toString() {
            return "a webhook";
        }
    }

    /** {@code security} is STARTTLS unless stated, and the port follows from it. */
    public record Email(
            String host,
            @Nullable Integer port,
            @Nullable Security security,
            @Nullable String user,
            @Nullable String password,
            String from,
            List<String> to,
            @Nullable List<Alarm.Kind> kinds) {
        public Email {
            if (isMissing(host)
                    || isMissing(from)
                    || Objects.requireNonNullElse(to, List.of()).isEmpty()) {
                throw new InputException("alarms by e-mail need a host, a from address and a list of to addresses");
            }
        }

        @Override
        public String toString() {
            return "e-mail by " + host;
        }
    }

    public enum Security implements Coded {
        NONE,
        STARTTLS,
        TLS
    }

    /** The same, with an address for links if it has none of its own. */
    public AlarmConfig orAddress(String fallback) {
        return address != null ? this : new AlarmConfig(webhooks, email, fallback);
    }

    @Nullable
    String link(Alarm alarm) {
        return address == null ? null : address.replaceFirst("/$", "") + "/alarms/" + alarm.id();
    }

    private static boolean isMissing(@Nullable String text) {
        return text == null || text.isBlank();
    }
}
