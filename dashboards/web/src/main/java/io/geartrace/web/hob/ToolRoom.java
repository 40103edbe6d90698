package io.geartrace.web.hob;

import io.geartrace.charts.hob.CertificatePdf;
import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.hob.Certificate;
import io.geartrace.model.message.Evaluated;
import io.geartrace.pipeline.hob.ArchivedHobs;
import io.geartrace.pipeline.hob.Certifier;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.pipeline.hob.VerifyingKey;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.hob.Certificates;
import io.geartrace.storage.hob.Registered;
import io.geartrace.storage.hob.Tools;
import io.geartrace.storage.part.Parts;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.frame.WebSettings;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the pages and the API do alike with hobs and their certificates. */
@Singleton
final class ToolRoom {
    final Tools tools;
    final Certificates certificates;
    final ArchivedHobs hobs;
    private final Archive archive;
    private final Parts parts;
    private final Path dataFolder;

    ToolRoom(Database database, ArchivedHobs hobs, WebSettings settings) {
        tools = new Tools(database);
        certificates = new Certificates(database);
        archive = new Archive(database);
        parts = new Parts(database);
        this.hobs = hobs;
        dataFolder = settings.dataDirectory();
    }

    Tools.Tool tool(String name) {
        return tools.find(name).orElseThrow(() -> Replies.notFound("hob", name));
    }

    ToolRecord record(String name) {
        return new ToolRecord(
                tool(name),
                tools.inspections(name, ToolRecord.LISTED).stream()
                        .flatMap(id -> archive.find(id).stream())
                        .map(this::state)
                        .toList(),
                tools.sharpenings(name),
                certificates.list(name, null, ToolRecord.LISTED, 0).items(),
                tools.output(name));
    }

    Registered certificate(String number) {
        return certificates.find(number).orElseThrow(() -> Replies.notFound("certificate", number));
    }

    HobResult judge(String inspection, Requirement requirement) {
        return hobs.judge(inspection, requirement).orElseThrow(() -> Replies.notFound("inspection", inspection));
    }

    /** The part numbers that a prediction could be made for: those that the hob has cut, then those with a specification. */
    List<String> gearParts(@Nullable String tool, String ownPart) {
        Stream<String> cut =
                tool == null ? Stream.empty() : tools.output(tool).stream().map(Tools.Output::part);
        return Stream.concat(cut, parts.list().stream().map(Parts.Revision::part))
                .filter(part -> !part.equals(ownPart))
                .distinct()
                .toList();
    }

    Registered issue(CertificateOrder order, Visit visit) {
        if (order.inspection() == null) {
            throw new InputException("inspection is missing: give the id of the hob's inspection");
        }
        HobResult hob = judge(order.inspection(), order.requirement());
        Prediction prediction = order.part() == null ? null : hobs.predict(hob, order.part(), order.turnedOver());
        return new Certifier(certificates, SigningKey.of(dataFolder))
                .issue(
                        hob,
                        hobs.raw(hob),
                        visit.user(),
                        order.supersedes(),
                        certificate -> CertificatePdf.of(
                                certificate,
                                hob,
                                prediction,
                                URI.create(visit.absolute(certificate.verificationPath())),
                                visit.display()));
    }

    /** The key that signed a certificate, for whoever wants to check it offline. */
    String publicKey(Certificate certificate) {
        return VerifyingKey.decode(certificates.publicKey(certificate.key()).orElseThrow())
                .pem();
    }

    private ToolRecord.State state(Evaluated evaluated) {
        Evaluation evaluation = evaluated.evaluation();
        return new ToolRecord.State(
                evaluation.id(),
                evaluated.time().truncatedTo(ChronoUnit.SECONDS),
                HobEvaluator.sharpenings(evaluation),
                evaluation.verdict(),
                evaluation.achievedClass(),
                Metric.of(evaluation),
                evaluation.findings());
    }
}
