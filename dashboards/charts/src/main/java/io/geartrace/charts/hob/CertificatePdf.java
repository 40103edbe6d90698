package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.evaluation.Notes;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.hob.Certificate;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hob certificate on paper, before it is signed. */
public final class CertificatePdf {
    private static final int CODE_SIZE = 150;

    private CertificatePdf() {}

    /** The address is that of the certificate's verification page. */
    public static byte[] of(
            Certificate certificate, HobResult hob, @Nullable Prediction prediction, URI address, Display display) {
        Evaluation evaluation = hob.evaluation();
        String footer = "Certificate " + certificate.number() + " · " + headline(certificate)
                + (certificate.simulated() ? " · Simulated data" : "");
        var document = new PdfDocument("Hob certificate", certificate.number(), footer, display.paper())
                .add(
                        banner(certificate, hob, display),
                        new Block.Row(List.of(identity(certificate, hob, display), new Block.Picture(seal(address)))));
        evaluation.warnings().forEach(warning -> document.add(Block.Text.warning(display.sentence(warning))));
        HobSections.of(hob, display).forEach(document::add);
        Notes.findings(evaluation, display).ifPresent(document::add);
        if (prediction != null) {
            document.add(PredictionSection.of(prediction, display));
        }
        Notes.settings(evaluation, display).ifPresent(document::add);
        Notes.limitSources(evaluation).ifPresent(document::add);
        return document.add(Section.of(
                        "Record",
                        new Block.Facts(
                                1,
                                List.of(
                                        new Block.Fact("Inspection", certificate.inspection()),
                                        new Block.Fact("SHA-256 of the raw data", certificate.rawSha256()),
                                        new Block.Fact("Signing key (Ed25519)", certificate.key()),
                                        new Block.Fact("Verification page", address.toString())))))
                .bytes();
    }

    private static String headline(Certificate certificate) {
        return switch (certificate.verdict()) {
                    case CONFORMING -> "Conforms to class ";
                    case NONCONFORMING -> "Does not conform to class ";
                    case UNDECIDED -> "Undecided for class ";
                    case INCOMPLETE -> "Incomplete for class ";
                    case NOT_JUDGED -> "Not judged for class ";
                }
                + certificate.requiredClass();
    }

    private static Block.Banner banner(Certificate certificate, HobResult hob, Display display) {
        Block.Banner general = Notes.banner(hob.evaluation(), display);
        return new Block.Banner(
                general.verdict(),
                general.headline(),
                headline(certificate) + " of " + hob.standard().title() + ". " + general.detail());
    }

    private static Block identity(Certificate certificate, HobResult hob, Display display) {
        Evaluation evaluation = hob.evaluation();
        List<Block.Fact> facts = new ArrayList<>(List.of(
                fact("Hob", certificate.tool()),
                fact(
                        "Type",
                        certificate.part()
                                + (evaluation.revision() == null ? "" : ", revision " + evaluation.revision())),
                fact("Class required", hob.standard().title() + " " + certificate.requiredClass()),
                fact("Class achieved", certificate.achievedClass()),
                fact("Measured", display.time(evaluation.measuredAt())),
                fact("Tester", evaluation.tester()),
                fact("Operator", evaluation.operator()),
                fact("Issued", display.time(certificate.issuedAt())),
                fact("Issued by", certificate.issuedBy())));
        if (certificate.supersedes() != null) {
            facts.add(fact("Supersedes", certificate.supersedes()));
        }
        return new Block.Facts(1, facts);
    }

    private static Block.Fact fact(String name, @Nullable String value) {
        return new Block.Fact(name, Objects.requireNonNullElse(value, Display.NONE));
    }

    private static Figure seal(URI address) {
        Figure code = QrCode.of(address, CODE_SIZE);
        List<String> lines = List.of(
                "Scan the code to see whether this",
                "certificate still holds. The PDF file",
                "is signed; check it on that page,",
                "or with “geartrace verify”.");
        int left = HobCharts.HALF - CODE_SIZE;
        return new Figure(HobCharts.HALF, CODE_SIZE, code.description(), g -> {
            code.drawAt(g, left, 0, 1);
            Pen pen = new Pen(g).font(Theme.SMALL).color(Theme.MUTED);
            for (int i = 0; i < lines.size(); i++) {
                pen.right(lines.get(i), left - 2, 58 + 13.0 * i);
            }
        });
    }
}
