package io.geartrace.pipeline;

import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.station.Stations;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

/** Makes the stores beans. The program supplies the {@link Database}. */
@Factory
final class Stores {
    @Singleton
    Archive archive(Database database) {
        return new Archive(database);
    }

    @Singleton
    Parts parts(Database database) {
        return new Parts(database);
    }

    @Singleton
    Quarantine quarantine(Database database) {
        return new Quarantine(database);
    }

    @Singleton
    Stations stations(Database database) {
        return new Stations(database);
    }

    @Singleton
    AuditTrail auditTrail(Database database) {
        return new AuditTrail(database);
    }

    @Singleton
    LiveFeed liveFeed() {
        return new LiveFeed();
    }
}
