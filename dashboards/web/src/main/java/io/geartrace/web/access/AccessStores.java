package io.geartrace.web.access;

import io.geartrace.storage.Database;
import io.geartrace.storage.user.LoginThrottle;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Tokens;
import io.geartrace.storage.user.Users;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The stores of users and their credentials, as beans. */
@Factory
final class AccessStores {
    @Singleton
    Users users(Database database) {
        return new Users(database);
    }

    @Singleton
    Tokens tokens(Database database) {
        return new Tokens(database);
    }

    @Singleton
    Sessions sessions(Database database) {
        return new Sessions(database, Clock.systemUTC());
    }

    @Singleton
    LoginThrottle throttle(Database database) {
        return new LoginThrottle(database, Clock.systemUTC());
    }
}
