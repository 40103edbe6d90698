package io.geartrace.web.harness;

import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.pipeline.monitor.Monitor;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Tokens;
import io.geartrace.storage.user.Users;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The real web app on a real SQLite file, without Kafka. */
public final class Site implements AutoCloseable {
    /** Part names that must stay text wherever they appear. */
    public static final List<String> AWKWARD_NAMES = List.of("<script>", "=1+1", "a,b c=\"d\"\\", "齿轮-七号");

    private static Site shared;

    private final Database database;
    private final ApplicationContext context;
    private final EmbeddedServer server;
    private final List<Publisher.Message> published = new CopyOnWriteArrayList<>();
    private final Map<Role, String> tokens = new EnumMap<>(Role.class);

    /** A site of a test's own costs seconds. Two on one directory are two web processes of one plant. */
    public Site(WebSettings settings, Object... beans) {
        database = Database.sqlite(settings.dataDirectory().resolve("geartrace.db"));
        context = ApplicationContext.builder()
                .deduceEnvironment(false)
                .banner(false)
                .properties(Map.of("micronaut.server.host", "127.0.0.1", "micronaut.server.port", -1))
                .singletons(database, settings, new Loopback())
                .singletons(beans)
                .start();
        server = context.getBean(EmbeddedServer.class).start();
    }

    /** The site that all tests of this JVM share, so give your parts names of their own. */
    public static synchronized Site shared() {
        if (shared == null) {
            try {
                shared = new Site(
                        new WebSettings(Files.createTempDirectory(Path.of("target"), "site"), false, null, false));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getPort());
    }

    public Database database() {
        return database;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public Client anonymous() {
        return new Client(address(), Map.of());
    }

    /** With a token of this role, which opens pages and forms as well as the API. */
    public synchronized Client as(Role role) {
        String secret = tokens.computeIfAbsent(
                role, key -> bean(Tokens.class).issue(role.code(), role, "test").secret());
        return anonymous().with("Authorization", "Bearer " + secret);
    }

    /** The secret of a new session for the user who is named as the role: "operator" and so on. */
    public synchronized String session(Role role) {
        Users users = bean(Users.class);
        if (users.find(role.code()).isEmpty()) {
            users.add(role.code(), role, "no password", "test");
        }
        return bean(Sessions.class).open(role.code(), "127.0.0.1");
    }

    /** With a session and its token against forgery, as a page's script would be. */
    public Client loggedIn(Role role) {
        Client client = anonymous().with("Cookie", Cookies.SESSION.key() + "=" + session(role));
        return client.with("X-CSRF-Token", client.get("/account").csrfToken());
    }

    /** Sends a file the way of all data, and gives its inspections: none if it was known, or is now in quarantine. */
    public List<Evaluated> feed(byte[] file) {
        return feed(Transfer.of("test", Instant.now(), Origin.LIVE, List.of(new RawFile("", file)), ReadSettings.NONE));
    }

    /** Takes a transfer through the evaluator and the monitor, and tells open pages. */
    public List<Evaluated> feed(Transfer transfer) {
        List<Evaluated> evaluated = bean(Evaluator.class).accept(transfer);
        new Monitor(database, bean(SpcSettings.class), bean(Publisher.class)).accept(evaluated);
        Stream.of(LiveFeed.Kind.INSPECTION, LiveFeed.Kind.CONTROL, LiveFeed.Kind.ALARM)
                .forEach(this::announce);
        return evaluated;
    }

    /** Chromium, logged in as the user who is named as the role. Close it. */
    public Browser browser(Role role) {
        return new Browser(address()).cookie(Cookies.SESSION.key(), session(role));
    }

    /** Tells open pages to look again, as Kafka would. */
    public void announce(LiveFeed.Kind kind) {
        bean(LiveFeed.class).announce(new LiveFeed.Event(kind, ""));
    }

    /** All that the app has sent toward Kafka. */
    public List<Publisher.Message> published() {
        return List.copyOf(published);
    }

    @Override
    public void close() {
        server.stop();
        context.close();
        database.close();
    }

    /** Stands where Kafka would: an upload is evaluated before its request returns. */
    private final class Loopback implements Publisher {
        @Override
        public void publish(List<Message> messages) {
            published.addAll(messages);
            messages.stream()
                    .filter(message -> message.topic().equals(Topics.INSPECTIONS))
                    .forEach(message -> feed(Envelope.open(message.value())));
        }
    }
}
