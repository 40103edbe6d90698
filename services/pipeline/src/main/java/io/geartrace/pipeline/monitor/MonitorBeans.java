package io.geartrace.pipeline.monitor;

import io.geartrace.pipeline.monitor.process.ProcessControl;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.spc.Processes;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.util.Optional;

/** What the monitor and the pages share. The program may supply an {@link SpcConfig}. */
@Factory
final class MonitorBeans {
    @Singleton
    SpcSettings settings(Optional<SpcConfig> config) {
        return config.orElse(SpcConfig.DEFAULT).settings();
    }

    @Singleton
    Alarms alarms(Database database) {
        return new Alarms(database);
    }

    @Singleton
    ProcessControl control(Database database, SpcSettings settings) {
        return new ProcessControl(database, settings);
    }

    @Singleton
    Processes processes(Database database) {
        return new Processes(database);
    }
}
