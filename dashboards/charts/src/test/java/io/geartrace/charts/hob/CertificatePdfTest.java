package io.geartrace.charts.hob;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.pdf.Pdfs;
import io.geartrace.charts.report.Dossier;
import io.geartrace.charts.report.InspectionReport;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.hob.Certificate;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.tolerance.Confirmation;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

class CertificatePdfTest {
    private static final URI ADDRESS =
            URI.create("https://gears.example.com:8443/verify/HC-ABCDEF-000007/0123456789abcdef0123");
    private static final String RAW = "9f".repeat(32);

    private static byte[] certificate(SimulatedHob hob, Tolerances tolerances, Display display) {
        HobResult result = HobEvaluator.analyse(
                Formats.read(hob.sheet(), ReadSettings.NONE).get(0), null, tolerances);
        Evaluation evaluation = result.evaluation();
        var certificate = new Certificate(
                1,
                "HC-ABCDEF-000007",
                evaluation.id(),
                evaluation.part(),
                evaluation.serial(),
                2,
                true,
                "din-3968",
                "A",
                evaluation.achievedClass(),
                evaluation.verdict(),
                Instant.parse("2026-03-02T09:00:00Z"),
                "toolroom",
                RAW,
                "ab".repeat(16),
                "0123",
                "HC-ABCDEF-000003");
        return CertificatePdf.of(certificate, result, null, ADDRESS, display);
    }

    private static SimulatedHob hob(String serial) {
        return SimulatedHob.inService(HobDesign.ofModule("HOB-M2", 2), serial, 2, 1);
    }

    @Test
    void statesWhatAnAuditorLooksFor() {
        String text = Pdfs.text(
                Pdfs.keep("hob-certificate.pdf", certificate(hob("T-17"), Tolerances.builtIn(), Display.DEFAULT)));

        assertThat(text)
                .contains(
                        "HC-ABCDEF-000007",
                        "Conforms to class A of DIN 3968",
                        "T-17",
                        "Simulated hob tester",
                        "Issued by toolroom",
                        RAW,
                        "Decision rule simple acceptance",
                        "Supersedes HC-ABCDEF-000003",
                        "Simulated data",
                        "not confirmed against the standard",
                        "Base pitch pe 5.9043 mm");
        assertThat(text)
                .containsPattern("Line of action in a contact region Fe left \\d+\\.\\d ≤ 16\\.0† A+ Conforming");
    }

    @Test
    void theInspectionReportShowsTheSameSections() {
        Inspection inspection =
                Formats.read(hob("T-17").sheet(), ReadSettings.NONE).get(0);

        byte[] report = InspectionReport.of(
                        Dossier.of(inspection, null, Tolerances.builtIn(), List.of()), Display.DEFAULT)
                .pdf();

        assertThat(Pdfs.text(Pdfs.keep("hob-report.pdf", report)))
                .contains("Hob data", "Left flank, measured")
                .containsOnlyOnce("Single gash pitch");
    }

    @Test
    void namesWhoConfirmedTheTableInsteadOfWarning() {
        Tolerances confirmed = Tolerances.builtIn().confirmed("din-3968", new Confirmation("quality", Instant.EPOCH));

        assertThat(Pdfs.text(certificate(hob("T-17"), confirmed, Display.DEFAULT)))
                .contains("confirmed by quality")
                .doesNotContain("†", "unconfirmed");
    }

    @Test
    void theCodeOnThePrintedPageLeadsToTheVerificationPage() throws Exception {
        try (var document = Loader.loadPDF(certificate(hob("T-17"), Tolerances.builtIn(), Display.DEFAULT))) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 120);
            int width = page.getWidth() / 2;
            int height = page.getHeight() / 3;
            var corner = new RGBLuminanceSource(width, height, page.getRGB(width, 0, width, height, null, 0, width));

            assertThat(new QRCodeReader()
                            .decode(new BinaryBitmap(new HybridBinarizer(corner)))
                            .getText())
                    .isEqualTo(ADDRESS.toString());
        }
    }

    @Test
    void aFailedHobOfTwoStartsSaysSoInInches() {
        var hob = SimulatedHob.inService(new HobDesign("<script>", 3, 20, 2, 15, 90), "a,b c=\"d\"\\", 2, 1)
                .fault(HobFault.RAKE, 2)
                .fault(HobFault.WOBBLE, 4);

        String text = Pdfs.text(Pdfs.keep(
                "hob-failed.pdf",
                certificate(hob, Tolerances.builtIn(), new Display(UnitSystem.INCH, Paper.LETTER, ZoneOffset.UTC))));

        assertThat(text)
                .contains(
                        "Does not conform to class A",
                        "right, start 2",
                        "The rake is off by 2.00°",
                        "<script>",
                        "a,b c=\"d\"\\",
                        "10⁻⁴ in");
    }
}
