package io.geartrace.app.demo;

import io.geartrace.app.serve.Server;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.hob.CertificatePdf;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.pipeline.bus.Worker;
import io.geartrace.pipeline.hob.ArchivedHobs;
import io.geartrace.pipeline.hob.Certifier;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.hob.Certificates;
import java.nio.file.Path;
import java.time.Duration;

/** The simulated tool room: it certifies the hob that was inspected last, once. */
final class ToolRoom implements Worker.Step {
    private static final InspectionQuery HOBS =
            new InspectionQuery(null, null, null, null, null, null, Evaluation.Kind.HOB, null, null);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Server server;
    private final Path directory;
    private final Certificates register;

    ToolRoom(Server server, Path directory) {
        this.server = server;
        this.directory = directory;
        register = new Certificates(server.services().getBean(Database.class));
    }

    @Override
    public void run() throws InterruptedException {
        if (register.list(null, null, 0, 0).total() == 0) {
            ArchivedHobs hobs = server.services().getBean(ArchivedHobs.class);
            server.services().getBean(Archive.class).search(HOBS, 1, 0).items().stream()
                    .flatMap(last -> hobs.judge(last.id(), Requirement.NONE).stream())
                    .forEach(hob -> new Certifier(register, SigningKey.of(directory))
                            .issue(
                                    hob,
                                    hobs.raw(hob),
                                    "demo",
                                    null,
                                    certificate -> CertificatePdf.of(
                                            certificate,
                                            hob,
                                            null,
                                            server.address().resolve(certificate.verificationPath()),
                                            Display.DEFAULT)));
        }
        Thread.sleep(PAUSE.toMillis());
    }
}
