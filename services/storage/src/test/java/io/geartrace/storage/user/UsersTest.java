package io.geartrace.storage.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.Engine;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.setting.Settings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class UsersTest {
    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");

    @Parameter
    Engine engine;

    private Database database;
    private Users users;

    @BeforeEach
    void open(@TempDir Path directory) {
        database = engine.open(directory);
        users = new Users(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private static Clock after(Duration elapsed) {
        return Clock.fixed(START.plus(elapsed), ZoneOffset.UTC);
    }

    @Test
    void namesIgnoreCaseAndTheWayAnAccentIsTyped() {
        users.add(" Jose\u0301 ", Role.VIEWER, "hash", "test");
        assertThat(users.passwordHash("JOSÉ")).contains("hash");
        for (String refused : List.of("josé", "demo", "Monitor", "token 1: x", "<script>", "")) {
            assertThatThrownBy(() -> users.add(refused, Role.VIEWER, "hash", "test"))
                    .isInstanceOf(InputException.class);
        }
    }

    @Test
    void theLastAdminStays() {
        users.add("first", Role.ADMIN, "hash", "test");
        assertThatThrownBy(() -> users.change("first", Role.VIEWER, null, "test"))
                .hasMessageContaining("only admin");
        assertThatThrownBy(() -> users.change("first", null, false, "test")).hasMessageContaining("only admin");
        users.add("second", Role.ADMIN, "hash", "test");
        assertThat(users.change("first", null, false, "test").enabled()).isFalse();
        assertThat(users.passwordHash("first")).isEmpty();
    }

    @Test
    void aSessionEndsAfterTwelveHoursAndDoesNotReturnWithItsUser() {
        users.add("ada", Role.OPERATOR, "hash", "test");
        var sessions = new Sessions(database, after(Duration.ZERO));
        String secret = sessions.open("Ada", "here");
        assertThat(new Sessions(database, after(Duration.ofMinutes(719))).find(secret))
                .map(Users.User::lastLoginAt)
                .contains(START);
        assertThat(new Sessions(database, after(Duration.ofHours(12))).find(secret))
                .isEmpty();

        users.change("ada", null, false, "test");
        users.change("ada", null, true, "test");
        assertThat(sessions.find(secret)).isEmpty();
    }

    @Test
    void onlyRealChangesOfASettingAreAudited() {
        var settings = new Settings(database);
        Stream.of("inch", "inch", "metric").forEach(units -> settings.set(Map.of("units", units), "ada"));
        assertThat(settings.all()).isEqualTo(Map.of("units", "metric"));
        assertThat(new AuditTrail(database).list("units", 9, 0).items())
                .extracting(AuditTrail.Entry::detail)
                .containsExactly("inch → metric", "the default → inch");
    }

    @Test
    void secretsAreStoredAsHashes() {
        users.add("ada", Role.OPERATOR, "hash", "test");
        String session = new Sessions(database, Clock.systemUTC()).open("ada", "here");
        var tokens = new Tokens(database);
        Tokens.Issued issued = tokens.issue("MES", Role.VIEWER, "ada");
        String stored = database.read(sql -> Stream.of("sessions", "tokens", "audit")
                .map(table -> sql.select("SELECT * FROM " + table).mapToMap().list())
                .toList()
                .toString());
        assertThat(stored)
                .contains(Secrets.hash(session), Secrets.hash(issued.secret()))
                .doesNotContain(session, issued.secret());

        assertThat(tokens.use(issued.secret())).isPresent();
        assertThat(tokens.revoke(issued.token().id(), "ada").orElseThrow().lastUsedAt())
                .isNotNull();
        assertThat(tokens.use(issued.secret())).isEmpty();
        tokens.issue("Cell 1", Role.WALL, "ada");
        assertThat(tokens.list()).extracting(Tokens.Token::role).containsExactly(Role.WALL, Role.VIEWER);
    }

    @Test
    void guessesAreLimitedByNameAndAddressForAQuarterOfAnHour() {
        var throttle = new LoginThrottle(database, after(Duration.ZERO));
        assertThat(IntStream.range(0, 9)
                        .filter(i -> throttle.admit("ada", "here"))
                        .count())
                .isEqualTo(5);
        assertThat(IntStream.range(0, 40)
                        .filter(i -> throttle.admit("ada", "place " + i))
                        .count())
                .isEqualTo(25);
        assertThat(IntStream.range(0, 110)
                        .filter(i -> throttle.admit("name " + i, "here"))
                        .count())
                .isEqualTo(95);
        assertThat(new LoginThrottle(database, after(Duration.ofMinutes(14))).admit("ada", "here"))
                .isFalse();
        assertThat(new LoginThrottle(database, after(Duration.ofMinutes(15))).admit("ada", "here"))
                .isTrue();
    }
}
