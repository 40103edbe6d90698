package io.geartrace.charts.report;

import io.geartrace.formats.Formats;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.SimulatedGear;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Simulated gears, ready to be reported. */
public final class Samples {
    /** A crowned spur gear with tip relief and K-charts. */
    public static final String DRAWING = """
            part: PN-100
            revision: B
            name: Idler gear
            accuracy: {standard: "iso-1328-1:2013", class: 7}
            design:
              profile: {tip_relief: {from: 12.6, to: 15.1, amount: 9}}
              lead: {crowning: 6}
            kchart:
              profile:
                upper: [[5.0, 0], [12.6, 0], [14.5, -3]]
                lower: [[5.0, -11], [9.5, -6], [12.6, -9], [14.5, -18]]
              lead:
                upper: [[1, -1], [7, 0], [13, 0], [19, -1]]
                lower: [[1, -17], [7, -8], [13, -8], [19, -17]]
            """;

    private Samples() {}

    /** Made to {@link #DRAWING}, on a blank that sat off centre and askew. */
    public static SimulatedGear idler() {
        return SimulatedGear.good(Design.SPUR, 17)
                .with(
                        new Fault.TipRelief(9, 2.5),
                        new Fault.Crowning(6),
                        new Fault.Eccentricity(9, 40),
                        new Fault.Wobble(9, 70),
                        new Fault.Helix(0.015));
    }

    public static Dossier dossier(@Nullable String specification, byte[]... files) {
        Inspection inspection = Formats.pair(Stream.of(files)
                        .flatMap(file -> Formats.read(file, ReadSettings.NONE).stream())
                        .toList())
                .get(0);
        return Dossier.of(
                inspection,
                specification == null
                        ? null
                        : PartSpecificationReader.read(specification.getBytes(StandardCharsets.UTF_8)),
                Tolerances.builtIn(),
                Stream.of(files).map(file -> new RawFile("", file)).toList());
    }

    /** A gear's trace sheet with its text changed. */
    public static byte[] edited(SimulatedGear gear, UnaryOperator<String> change) {
        return change.apply(new String(gear.traceSheet(), StandardCharsets.UTF_8))
                .getBytes(StandardCharsets.UTF_8);
    }
}
