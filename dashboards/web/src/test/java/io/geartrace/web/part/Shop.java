package io.geartrace.web.part;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Label;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.archive.Archive;
import io.geartrace.web.harness.Site;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;

/** Puts simulated gears of a part into the shared site's archive. */
final class Shop {
    private Shop() {}

    /** Gives the inspection's id. The gears meet ISO class 7. */
    static String inspect(String part, int number) {
        var label = new Label(
                String.valueOf(number),
                Instant.parse("2026-03-02T06:00:00Z").plusSeconds(600L * number),
                "Hobber 1",
                "H-1",
                "L-1");
        String sheet = new String(
                SimulatedGear.good(Design.SPUR, number)
                        .measuredBy(Plan.STANDARD.withPoints(160))
                        .labelled(label)
                        .traceSheet(),
                StandardCharsets.UTF_8);
        byte[] renamed = sheet.replaceFirst(
                        "(?m)^part,.*$", Matcher.quoteReplacement("part,\"" + part.replace("\"", "\"\"") + '"'))
                .getBytes(StandardCharsets.UTF_8);
        Transfer transfer = Transfer.of(
                "tester", Instant.now(), Origin.IMPORT, List.of(new RawFile("gear.csv", renamed)), ReadSettings.NONE);
        return Site.shared()
                .bean(Evaluator.class)
                .accept(transfer)
                .get(0)
                .evaluation()
                .id();
    }

    static List<Evaluation> evaluations(String id) {
        return Site.shared().bean(Archive.class).evaluations(id).stream()
                .map(Evaluated::evaluation)
                .toList();
    }
}
