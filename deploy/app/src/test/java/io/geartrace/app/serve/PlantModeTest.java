package io.geartrace.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import io.geartrace.app.embedded.AgentListener;
import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.EmbeddedKafka;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.KafkaPublisher;
import io.geartrace.pipeline.bus.KafkaSettings;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.bus.TopicSetup;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.StorageException;
import io.geartrace.storage.series.Series;
import io.geartrace.testsupport.Postgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outside stores that all ask for a log-in, Kafka over TLS, and HTTPS. */
class PlantModeTest {
    private static final String SECRET = "s3cret-5d0e";
    private static final Lifetime LIFETIME = new Lifetime();

    @TempDir
    static Path folder;

    private static Path keystore;
    private static int kafkaPort;

    @BeforeAll
    static void startBroker() throws Exception {
        keystore = folder.resolve("server.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-keystore",
                                keystore.toString(),
                                "-storepass",
                                SECRET,
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1")
                        .start()
                        .waitFor())
                .isZero();
        kafkaPort = Ports.free();
        EmbeddedKafka broker = LIFETIME.keep(EmbeddedKafka.start(
                folder.resolve("kafka"),
                Ports.free(),
                new AgentListener(
                        Ports.LOOPBACK,
                        Ports.LOOPBACK,
                        kafkaPort,
                        keystore,
                        SECRET,
                        Map.of("agent", SECRET, "server", SECRET))));
        TopicSetup.ensure(broker.settings(), 2);
        try (Admin admin = broker.settings().admin()) {
            admin.createAcls(Stream.of(ResourceType.TOPIC, ResourceType.GROUP)
                            .map(type -> new AclBinding(
                                    new ResourcePattern(type, "geartrace", PatternType.PREFIXED),
                                    new AccessControlEntry(
                                            "User:server", "*", AclOperation.ALL, AclPermissionType.ALLOW)))
                            .toList())
                    .all()
                    .get();
        }
    }

    @AfterAll
    static void stop() {
        LIFETIME.close();
    }

    private static KafkaSettings as(String user, String password) {
        return new KafkaSettings(
                "127.0.0.1:" + kafkaPort,
                Map.of(
                        "security.protocol",
                        "SASL_SSL",
                        "sasl.mechanism",
                        "SCRAM-SHA-512",
                        "ssl.truststore.location",
                        keystore.toString(),
                        "ssl.truststore.type",
                        "PKCS12",
                        "ssl.truststore.password",
                        SECRET,
                        "sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user
                                + "\" password=\"" + password + "\";"));
    }

    @Test
    void anAgentMustLogInAndMayOnlySend() throws Exception {
        assertThatThrownBy(() -> TopicSetup.ensure(as("agent", "wrong"), 1))
                .hasMessageContaining("Authentication failed");
        try (var agent = new KafkaPublisher(as("agent", SECRET));
                Admin admin = as("agent", SECRET).admin()) {
            agent.publish(List.of(new Publisher.Message(Topics.STATIONS, "s", new byte[1])));
            assertThatThrownBy(
                            () -> agent.publish(List.of(new Publisher.Message(Topics.EVALUATIONS, "p", new byte[1]))))
                    .hasMessageContaining("uthoriz");
            assertThatThrownBy(() -> admin.createTopics(List.of(new NewTopic("mine", 1, (short) 1)))
                            .all()
                            .get())
                    .hasMessageContaining("uthoriz");
        }
    }

    @Test
    void anInspectionGoesThroughOutsideStoresAndComesBackOverHttps() throws Exception {
        String influxUrl = influxdWithLogIn();
        KafkaSettings kafka = as("server", SECRET);
        var config = new ServerConfig(
                null,
                null,
                null,
                null,
                null,
                new ServerConfig.Keystore(keystore.toString(), SECRET),
                new ServerConfig.Kafka(kafka.bootstrap(), kafka.properties(), null),
                null,
                new ServerConfig.Influx(influxUrl, "admin", SECRET, null),
                new ServerConfig.Sql(Postgres.shared().newDatabase(), Postgres.USER, Postgres.PASSWORD),
                null,
                null);
        try (var plant = new Plant(folder.resolve("data"), config)) {
            assertThat(plant.server().address()).hasScheme("https");
            var api = new Api(plant.server().address(), plant.api().token(), trusting());
            String id = api.upload(SimulatedGear.good(Design.SPUR, 1).traceSheet());
            assertThat(api.awaitInspection(id).get("verdict").asText()).isEqualTo("conforming");
            await().atMost(Api.PATIENCE)
                    .untilAsserted(() -> assertThat(api.json("/api/v1/trends?part=PN-100&machine=hobber-1&symbol=Fr")
                                    .get("items"))
                            .hasSize(1));
            assertThat(folder.resolve("data/kafka")).doesNotExist();
        }
        try (var stranger = new Series(influxUrl, "admin", "wrong", null)) {
            assertThatThrownBy(stranger::prepare).isInstanceOf(StorageException.class);
        }
    }

    /** Debian's influxd 1.6 knows no tokens, so this shows only that the header is what later versions document. */
    @Test
    void aTokenIsSentAsInfluxDbDocumentsIt() throws IOException {
        HttpServer listener = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        var seen = new AtomicReference<String>();
        listener.createContext("/", exchange -> {
            seen.set(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(204, -1);
        });
        listener.start();
        try (var series = new Series("http://127.0.0.1:" + listener.getAddress().getPort(), null, null, SECRET)) {
            var unused = series.reachable();
            assertThat(seen).hasValue("Token " + SECRET);
        } finally {
            listener.stop(0);
        }
    }

    private static String influxdWithLogIn() throws IOException {
        Path home = folder.resolve("influxdb");
        String url;
        try (var first = EmbeddedInflux.start(Plant.influxd(), home, Ports.free())) {
            assertThat(first.awaitReady()).isTrue();
            url = first.url();
            assertThat(new Api(URI.create(url), "")
                            .post(
                                    "/query?q="
                                            + Api.encode("CREATE USER admin WITH PASSWORD '" + SECRET
                                                    + "' WITH ALL PRIVILEGES"),
                                    new byte[0])
                            .statusCode())
                    .isEqualTo(200);
        }
        Files.writeString(home.resolve("influxd.conf"), "auth-enabled = true\n", StandardOpenOption.APPEND);
        Process influxd = new ProcessBuilder(Plant.influxd().toString(), "run", "-config", "influxd.conf")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        LIFETIME.<AutoCloseable>keep(() -> influxd.destroyForcibly().waitFor());
        return url;
    }

    private static HttpClient trusting() throws Exception {
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), SECRET.toCharArray()));
        var tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .build();
    }
}
