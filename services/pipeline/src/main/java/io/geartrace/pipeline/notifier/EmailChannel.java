package io.geartrace.pipeline.notifier;

import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.storage.alarm.Outbox;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A plain-text e-mail for each alarm that calls someone to the machine. */
final class EmailChannel implements Channel {
    private final AlarmConfig.Email email;
    private final AlarmConfig config;
    private final Session session;
    private final InternetAddress from;
    private final InternetAddress[] to;

    EmailChannel(AlarmConfig.Email email, AlarmConfig config) {
        this.email = email;
        this.config = config;
        from = address(email.from());
        to = email.to().stream().map(EmailChannel::address).toArray(InternetAddress[]::new);
        AlarmConfig.Security security = Objects.requireNonNullElse(email.security(), AlarmConfig.Security.STARTTLS);
        int usualPort = switch (security) {
            case NONE -> 25;
            case STARTTLS -> 587;
            case TLS -> 465;
        };
        var properties = new Properties();
        BiConsumer<String, Object> set = (key, value) -> properties.setProperty("mail.smtp." + key, value.toString());
        set.accept("host", email.host());
        set.accept("port", Objects.requireNonNullElse(email.port(), usualPort));
        set.accept("starttls.enable", security == AlarmConfig.Security.STARTTLS);
        set.accept("starttls.required", security == AlarmConfig.Security.STARTTLS);
        set.accept("ssl.enable", security == AlarmConfig.Security.TLS);
        set.accept("ssl.checkserveridentity", true);
        // One address that no longer exists must not keep the alarm from the others.
        set.accept("sendpartial", true);
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> set.accept(key, Notifier.TIMEOUT.toMillis()));
        session = Session.getInstance(properties);
    }

    @Override
    public String name() {
        return "e-mail";
    }

    @Override
    public boolean wants(Outbox.Notice notice) {
        List<Alarm.Kind> kinds = email.kinds();
        return notice.change().pages()
                && (kinds == null || kinds.contains(notice.alarm().kind()));
    }

    @Override
    public void send(List<Outbox.Notice> notices) throws IOException {
        for (Outbox.Notice notice : notices) {
            try {
                Transport.send(message(notice.alarm()), email.user(), email.password());
            } catch (jakarta.mail.SendFailedException e) {
                if (e.getValidSentAddresses() == null || e.getValidSentAddresses().length == 0) {
                    throw new IOException(e.getMessage(), e);
                }
                LoggerFactory.getLogger(EmailChannel.class)
                        .warn(
                                "alarm {} did not reach every address: {}",
                                notice.alarm().id(),
                                e.toString());
            } catch (MessagingException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    private MimeMessage message(Alarm alarm) throws MessagingException {
        var text = new StringBuilder(alarm.message()).append("\n\n");
        if (alarm.characteristics().size() > 1) {
            alarm.characteristics()
                    .forEach(symptom ->
                            text.append("- ").append(symptom.message()).append('\n'));
            text.append('\n');
        }
        for (Finding finding : alarm.diagnosis()) {
            text.append("Likely cause: ").append(finding.summary()).append('\n');
            text.append(finding.advice() == null ? "" : finding.advice() + "\n").append('\n');
        }
        text.append(Objects.requireNonNullElse(config.link(alarm), "Alarm " + alarm.id()))
                .append('\n');
        var message = new MimeMessage(session);
        message.setFrom(from);
        message.setRecipients(MimeMessage.RecipientType.TO, to);
        message.setSubject(
                ("[GearTrace] " + alarm.kind().label() + ": " + alarm.subject()
                                + (alarm.simulated() ? " (simulated)" : ""))
                        .replaceAll("\\p{Cntrl}", " "),
                "UTF-8");
        message.setText(text.toString(), "UTF-8");
        return message;
    }

    private static InternetAddress address(String text) {
        try {
            return new InternetAddress(text, true);
        } catch (AddressException e) {
            throw new InputException("'" + text + "' is not an e-mail address: " + e.getMessage(), e);
        }
    }
}
