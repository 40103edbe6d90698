package io.geartrace.storage;

import io.geartrace.testsupport.Postgres;
import java.nio.file.Path;
import java.util.UUID;

/** The two databases. A store's test runs on both: {@code @ParameterizedTest @EnumSource(Engine.class)}. */
public enum Engine {
    SQLITE,
    POSTGRESQL;

    /** A new, empty database. */
    public DatabaseAddress create(Path folder) {
        return this == SQLITE
                ? DatabaseAddress.sqlite(folder.resolve(UUID.randomUUID() + " ?#.db"))
                : new DatabaseAddress(Postgres.shared().newDatabase(), Postgres.USER, Postgres.PASSWORD);
    }

    public Database open(Path folder) {
        return Database.open(create(folder));
    }
}
