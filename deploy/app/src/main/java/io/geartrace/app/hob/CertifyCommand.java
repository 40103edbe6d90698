package io.geartrace.app.hob;

import io.geartrace.agent.config.FileOptions;
import io.geartrace.app.cli.DisplayOptions;
import io.geartrace.app.cli.TableOptions;
import io.geartrace.app.cli.TextOrJson;
import io.geartrace.app.cli.UserFiles;
import io.geartrace.app.evaluate.TextReport;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.hob.CertificatePdf;
import io.geartrace.formats.Formats;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.Certificate;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.hob.Certifier;
import io.geartrace.pipeline.hob.PredictedProfile;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.storage.Database;
import io.geartrace.storage.hob.Certificates;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "certify",
        description =
                "Judges a hob against a class of DIN 3968 or of a plant's table, with no server. With --pdf it issues a signed certificate.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:nothing fails",
            "1:the hob or its predicted profile is nonconforming, undecided or incomplete",
            "2:the input cannot be read"
        })
public final class CertifyCommand implements Callable<Integer> {
    /** The document of {@code --format json}. */
    record Results(
            List<Evaluation> inspections,
            @Nullable PredictedProfile prediction,
            @Nullable Certificate certificate) {}

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The hob's trace sheet.")
    private Path file;

    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description = "AA, A, B, C or D (default: the part's, else the file's).")
    private @Nullable String grade;

    @Option(
            names = "--standard",
            paramLabel = "CODE",
            description = "The table that the class is of (default: the part's, else the file's, else din-3968).")
    private @Nullable String standard;

    @Option(
            names = "--decide",
            paramLabel = "GROUP",
            description = "measured (default), line-of-action, elements, both or either.")
    private @Nullable String decide;

    @Option(names = "--contact-length", paramLabel = "MM", description = "The contact region (default: 2·mn / sin αn).")
    private @Nullable Double contactLength;

    @Option(names = "--part", paramLabel = "SPEC.yaml", description = "The part specification of this type of hob.")
    private @Nullable Path part;

    @Mixin
    private PredictionOptions predicting;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson output = TextOrJson.TEXT;

    @Option(
            names = "--pdf",
            paramLabel = "OUT",
            description = "Issues a certificate, enters it in the data folder's register, and writes it to this file.")
    private @Nullable Path pdf;

    @Option(names = "--issued-by", paramLabel = "NAME", description = "Who issues it (default: your user name).")
    private String issuer = System.getProperty("user.name");

    @Option(
            names = "--supersedes",
            paramLabel = "NUMBER",
            description = "An earlier certificate of this hob, which the new one ends.")
    private @Nullable String supersedes;

    @Mixin
    private DisplayOptions shown;

    @Mixin
    private TableOptions tables;

    @Mixin
    private FileOptions reading;

    @Mixin
    private InstallationOptions installation;

    @Override
    public Integer call() {
        if (supersedes != null && pdf == null) {
            throw new InputException("--supersedes needs --pdf, which issues the new certificate");
        }
        byte[] raw = UserFiles.bytes(file);
        Inspection inspection = read(raw);
        PartSpecification specification = part == null ? null : UserFiles.read(part, PartSpecificationReader::read);
        Tolerances tolerances = Tolerances.builtIn();
        // An installation's tables, confirmations and specifications count here as they do in its web app.
        if (installation.installation().exists()) {
            try (Database database = installation.openDatabase()) {
                var criteria = new Criteria(database);
                tolerances = criteria.tolerances();
                specification = specification != null
                        ? specification
                        : criteria.current(inspection.part()).orElse(null);
            }
        }
        tolerances = tables.tolerances(tolerances);
        var requirement = new Requirement(
                standard,
                grade,
                decide == null ? null : Coded.parse(HobRules.Deciding.class, decide, "--decide"),
                contactLength);
        HobResult hob = requirement.judge(inspection, specification, tolerances);
        if (hob.requiredClass() == null) {
            throw new InputException("name the class that the hob must meet with --class: "
                    + String.join(", ", hob.standard().grades()));
        }
        Prediction prediction = predicting.predict(hob, reading.settings(), tolerances);
        Display display = shown.display(reading.zoneId());
        Certificate certificate = pdf == null ? null : issue(hob, prediction, raw, display, pdf);

        PrintWriter out = spec.commandLine().getOut();
        if (output == TextOrJson.JSON) {
            out.println(Json.pretty(new Results(
                    List.of(hob.evaluation()),
                    prediction == null ? null : PredictedProfile.of(prediction),
                    certificate)));
        } else {
            out.print(TextReport.of(file.toString(), inspection, hob.evaluation(), display));
            out.print(prediction == null ? "" : PredictionOptions.text(prediction, display));
            out.print(
                    certificate == null
                            ? ""
                            : "\nCertificate " + certificate.number() + " is in " + pdf + ", and registered in "
                                    + installation.dataDirectory() + ".\n");
        }
        return hob.evaluation().verdict().fails()
                        || (prediction != null && prediction.verdict().fails())
                ? 1
                : 0;
    }

    private Inspection read(byte[] raw) {
        ReadSettings settings = reading.settings();
        try {
            List<Inspection> found = Formats.read(raw, settings);
            if (found.size() > 1 || !(found.get(0).geometry() instanceof HobGeometry)) {
                throw new InputException("not the inspection of one hob; a hob's trace sheet has the row 'kind,hob'");
            }
            return found.get(0);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private Certificate issue(
            HobResult hob, @Nullable Prediction prediction, byte[] raw, Display display, Path target) {
        // A number is given for good, so a mistyped path must be found before.
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null
                || Files.isDirectory(target)
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(target) ? target : folder)) {
            throw new InputException(target + ": cannot be written; no certificate was issued");
        }
        URI site = installation.publicUrl();
        try (Database database = installation.openDatabase()) {
            var register = new Certificates(database);
            Certificate certificate = new Certifier(register, SigningKey.of(installation.dataDirectory()))
                    .issue(
                            hob,
                            raw,
                            issuer,
                            supersedes,
                            draft -> CertificatePdf.of(
                                    draft, hob, prediction, site.resolve(draft.verificationPath()), display))
                    .certificate();
            try {
                Files.write(target, register.pdf(certificate.number()).orElseThrow());
            } catch (IOException e) {
                throw new InputException(
                        target + ": cannot be written: " + UserFiles.cause(e) + "; certificate " + certificate.number()
                                + " is issued, and the web app has its file",
                        e);
            }
            return certificate;
        }
    }
}
