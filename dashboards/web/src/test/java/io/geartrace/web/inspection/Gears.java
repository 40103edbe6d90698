package io.geartrace.web.inspection;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Label;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;

/** Simulated gears in the shared site's archive. */
final class Gears {
    static final Instant FIRST = Instant.parse("2026-03-02T12:00:00Z");

    private Gears() {}

    /** Number n is measured n days after the first, and odd ones come from another machine, tool and lot. */
    static SimulatedGear gear(String part, int n) {
        return SimulatedGear.good(new Design(part, 2, 30, 20, 0, 20, 7), n)
                .measuredBy(Plan.STANDARD.withPoints(160))
                .labelled(new Label(
                        "S" + n, FIRST.plus(Duration.ofDays(n)), "hobber-" + n % 2, "hob-" + n % 2, "lot-" + n % 2));
    }

    /** The id of the file's first inspection. */
    static String archive(byte[] file) {
        return Site.shared().feed(file).get(0).evaluation().id();
    }

    static String pdfText(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }
}
