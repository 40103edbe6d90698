package io.geartrace.metrology.waviness;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.Polyline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spectra of a gear, and the values that are judged and charted from them. */
public record Waviness(List<Spectrum> spectra, List<Characteristic> characteristics, List<String> warnings) {
    private static final List<String> SYMBOLS = List.of("Wza", "Wga", "Kwa", "Wzb", "Wgb", "Kwb");

    /** Whether the part or the file asks for it: by a limit, or by having every tooth measured. */
    public static boolean wanted(GearResult result, Analysis required, List<StatedLimit> limits) {
        GearGeometry gear = result.geometry();
        if (result.traces().isEmpty()) {
            return false;
        }
        return required.profileWaviness() != null
                || required.leadWaviness() != null
                || limits.stream().anyMatch(limit -> SYMBOLS.contains(limit.symbol()))
                || (gear != null
                        && Stream.of(Flank.values())
                                .anyMatch(flank -> result.evaluated(TraceKind.PROFILE, flank)
                                                .size()
                                        >= gear.teeth()));
    }

    /** Whether an evaluation holds values of waviness. */
    public static boolean isIn(Evaluation evaluation) {
        return evaluation.characteristics().stream().anyMatch(c -> SYMBOLS.contains(c.symbol()));
    }

    public static @Nullable Polyline limit(Analysis required, TraceKind kind) {
        return kind == TraceKind.PROFILE ? required.profileWaviness() : required.leadWaviness();
    }

    public static Waviness of(Inspection inspection, GearResult result, Analysis required) {
        List<Spectrum> spectra = new ArrayList<>();
        List<Characteristic> values = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
            Polyline limit = limit(required, kind);
            String letter = kind == TraceKind.PROFILE ? "a" : "b";
            for (Flank flank : Flank.values()) {
                Optional<Spectrum> spectrum =
                        Spectrum.of(result, inspection.setup().counterclockwise(), kind, flank, limit);
                spectrum.ifPresent(found -> {
                    spectra.add(found);
                    values.addAll(amplitudes(found, letter));
                });
                if (limit != null) {
                    values.add(margin(spectrum, limit, "Kw" + letter, flank));
                    spectrum.filter(found -> found.firstOrder() > limit.extent().from()
                                    || found.lastOrder() < (int) limit.extent().to())
                            .ifPresent(found -> warnings.add(
                                    "The " + kind.code() + " traces show the orders " + found.firstOrder() + " to "
                                            + found.lastOrder() + "; the rest of the waviness limit is not checked."));
                }
            }
        }
        return new Waviness(List.copyOf(spectra), List.copyOf(values), List.copyOf(warnings));
    }

    private static List<Characteristic> amplitudes(Spectrum spectrum, String letter) {
        int ghost = spectrum.highestGhost();
        Characteristic mesh =
                Symbols.value("Wz" + letter, spectrum.flank(), null, spectrum.amplitude(spectrum.meshOrder()));
        return List.of(
                mesh.withNote(
                        mesh.value() == null ? "the traces are too short or too coarse to show the mesh order" : null),
                Symbols.value("Wg" + letter, spectrum.flank(), null, spectrum.amplitude(ghost))
                        .withNote(spectrum.describe(ghost)));
    }

    private static Characteristic margin(Optional<Spectrum> spectrum, Polyline limit, String symbol, Flank flank) {
        return spectrum.flatMap(found -> found.margin(limit)
                        .map(margin -> Symbols.value(symbol, flank, null, margin.room())
                                .withNote("at " + found.describe(margin.order()))))
                .orElseGet(() -> Symbols.value(symbol, flank, null, Double.NaN)
                        .withNote("no trace shows an order that the limit covers"))
                .withLimits(Limits.atLeast(0), "part specification", Provenance.STATED);
    }
}
