package io.geartrace.storage.archive;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Database;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;

/** Puts small made-up inspections into an archive. */
public final class Samples {
    public static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

    private Samples() {}

    public static Evaluated add(Database database, String part, String serial, Instant measuredAt, double fHa) {
        var transfer = Transfer.of(
                "P40",
                NOON.plusSeconds(3600),
                Origin.LIVE,
                List.of(new RawFile("a", (part + serial + "\0").getBytes(StandardCharsets.UTF_8))),
                ReadSettings.NONE);
        var inspection = new Inspection(
                transfer.id(),
                "test",
                new Header(part, serial, measuredAt, "H-1", null, null, null, null, true),
                null,
                Setup.DEFAULT,
                List.of(),
                List.of(),
                List.of(),
                null);
        var writer = new ArchiveWriter(database);
        writer.addTransfer(transfer, Envelope.seal(transfer));
        return writer.add(new Source(transfer, 0), inspection, judged(inspection, fHa));
    }

    static Evaluation judged(Inspection inspection, double fHa) {
        Verdict verdict = Math.abs(fHa) <= 7 ? Verdict.CONFORMING : Verdict.NONCONFORMING;
        Characteristic slope = Characteristic.of("fHa", Nature.SIGNED, Flank.LEFT, 1, fHa, Units.MICROMETRE)
                .withLimits(Limits.plusMinus(7), "test", Provenance.STATED)
                .withVerdict(verdict);
        return Evaluation.of(inspection, verdict, null, null, null, List.of(), List.of(slope), List.of(), List.of());
    }
}
