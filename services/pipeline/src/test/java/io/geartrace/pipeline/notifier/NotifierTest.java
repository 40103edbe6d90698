package io.geartrace.pipeline.notifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.sun.net.httpserver.HttpServer;
import io.geartrace.model.Json;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.monitor.Floor;
import io.geartrace.storage.alarm.Outbox;
import io.geartrace.storage.audit.AuditTrail;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against servers that the test starts on loopback. */
class NotifierTest {
    private record Post(String time, String signature, String body) {}

    private final List<Post> posts = new CopyOnWriteArrayList<>();
    private final AtomicInteger status = new AtomicInteger(204);
    private final List<Publisher.Message> kafka = new ArrayList<>();
    private Floor floor;
    private HttpServer receiver;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        floor = new Floor(folder.resolve("a.db"));
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/hook", exchange -> {
            posts.add(new Post(
                    exchange.getRequestHeaders().getFirst("X-GearTrace-Timestamp"),
                    exchange.getRequestHeaders().getFirst("X-GearTrace-Signature"),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
            exchange.sendResponseHeaders(status.get(), -1);
            exchange.close();
        });
        receiver.start();
    }

    @AfterEach
    void stop() {
        receiver.stop(0);
        floor.close();
    }

    private AlarmConfig webhook() {
        return new AlarmConfig(
                List.of(new AlarmConfig.Webhook(
                        "http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook", "s3cret", null)),
                null,
                null);
    }

    /** With new notifiers each time, as after a restart. */
    private void deliver(AlarmConfig config, Duration later) throws InterruptedException {
        for (Notifier notifier : Notifier.forAll(floor.database, kafka::addAll, config)) {
            for (boolean more = true; more; ) {
                more = notifier.deliver(Instant.now().plus(later));
            }
        }
    }

    @Test
    void aWebhookIsSignedAndRetriedInOrderWhileKafkaGoesOn() throws Exception {
        floor.accept(Floor.part(1, 8), Floor.part(2, 9));
        floor.alarms.acknowledge(floor.raised().get(0).id(), "ann", null, null);
        status.set(503);
        deliver(webhook(), Duration.ZERO);
        assertThat(kafka)
                .extracting(message -> Json.read(message.value(), Alarm.class).revision())
                .containsExactly(1, 2, 3);
        assertThat(new Outbox(floor.database).progress().get(1).error()).isEqualTo("it answered with status 503");

        status.set(200);
        deliver(webhook(), Duration.ofMinutes(1));
        deliver(webhook(), Duration.ofMinutes(2));
        assertThat(posts)
                .extracting(post -> Json.read(post.body(), WebhookChannel.Body.class)
                        .event()
                        .code())
                .containsExactly("raised", "raised", "acknowledged");
        assertThat(kafka).hasSize(3);
        Post post = posts.get(1);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("s3cret".getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        assertThat(post.signature())
                .isEqualTo("sha256="
                        + HexFormat.of()
                                .formatHex(mac.doFinal(
                                        (post.time() + "." + post.body()).getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void afterADayANoticeIsGivenUpOnRecord() throws Exception {
        floor.accept(Floor.part(1, 8));
        status.set(400);
        deliver(webhook(), Duration.ofHours(25));
        assertThat(new Outbox(floor.database).progress()).allMatch(progress -> progress.waiting() == 0);
        assertThat(new AuditTrail(floor.database)
                        .list(null, 1, 0)
                        .items()
                        .get(0)
                        .action())
                .isEqualTo("alarm.undelivered");
    }

    @Test
    void anEmailIsRetriedUntilTheServerTakesIt() throws Exception {
        var smtp = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
        smtp.start();
        try {
            Function<AlarmConfig.Security, AlarmConfig> config = security -> new AlarmConfig(
                            null,
                            new AlarmConfig.Email(
                                    "127.0.0.1",
                                    smtp.getSmtp().getPort(),
                                    security,
                                    "mailer",
                                    "pw",
                                    "geartrace@example.com",
                                    List.of("floor@example.com"),
                                    null),
                            null)
                    .orAddress("https://geartrace.example.com/");
            smtp.setUser("geartrace@example.com", "mailer", "pw");
            floor.accept(Floor.live(1, Floor.evaluation(1, "滚齿\nBcc: x", null, Floor.slope("fHb", 1, 8))));
            deliver(config.apply(null), Duration.ZERO);
            assertThat(smtp.getReceivedMessages())
                    .as("this server has no STARTTLS, which is the default")
                    .isEmpty();

            floor.alarms.acknowledge(floor.raised().get(0).id(), "ann", null, null);
            deliver(config.apply(AlarmConfig.Security.NONE), Duration.ofMinutes(1));
            assertThat(smtp.getReceivedMessages()).hasSize(1);
            MimeMessage mail = smtp.getReceivedMessages()[0];
            assertThat(mail.getSubject()).isEqualTo("[GearTrace] Out of tolerance: PN-100 on 滚齿 Bcc: x (simulated)");
            assertThat((String) mail.getContent())
                    .contains(
                            "8.00 µm, above its limit",
                            "Check the head angle",
                            "https://geartrace.example.com/alarms/"
                                    + floor.raised().get(0).id());
        } finally {
            smtp.stop();
        }
    }
}
