package io.geartrace.metrology.analysis;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.rolling.Nick;
import io.geartrace.metrology.rolling.RollingTest;
import io.geartrace.metrology.topography.Surface;
import io.geartrace.metrology.topography.Topography;
import io.geartrace.metrology.waviness.Order;
import io.geartrace.metrology.waviness.Waviness;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The analyses of one gear with their curves, as JSON has them: mm, degrees and µm, and null for what is undefined. */
public record AnalysisDocument(
        String id,
        List<Finding> findings,
        List<FlankSurface> topography,
        List<OrderSpectrum> waviness,
        List<Rolled> rolling) {
    /** The heights go by roll length, then by face position, in even steps over the two ranges. */
    public record FlankSurface(
            int tooth,
            Flank flank,
            Range roll,
            Range face,
            @Nullable Double twist,
            @Nullable Double profileCrowning,
            @Nullable Double leadCrowning,
            @Nullable Double misfit,
            List<List<@Nullable Double>> heights,
            @Nullable List<List<@Nullable Double>> difference) {}

    /** The amplitudes are of each order from {@code firstOrder} up. */
    public record OrderSpectrum(
            TraceKind trace, Flank flank, int teeth, List<Order> orders, int firstOrder, List<Double> amplitudes) {}

    /** The amplitudes are of each order from 1 up. */
    public record Rolled(
            TraceKind trace,
            @Nullable Flank flank,
            List<Characteristic> values,
            List<Nick> nicks,
            List<Double> amplitudes) {}

    /** Works out the order spectra, whether or not the part asks for them. */
    public static AnalysisDocument of(Inspection inspection, GearResult result, @Nullable PartSpecification part) {
        Analysis required = Analysis.of(part);
        GearGeometry gear = result.geometry();
        return new AnalysisDocument(
                result.evaluation().id(),
                result.evaluation().findings(),
                Topography.of(result, required).stream()
                        .map(AnalysisDocument::flankSurface)
                        .toList(),
                Waviness.of(inspection, result, required).spectra().stream()
                        .map(s -> new OrderSpectrum(
                                s.kind(), s.flank(), s.teeth(), s.orders(), s.firstOrder(), values(s.amplitudes())))
                        .toList(),
                gear == null
                        ? List.of()
                        : RollingTest.of(inspection.traces(), gear.teeth()).stream()
                                .map(test -> new Rolled(
                                        test.trace().kind(),
                                        test.trace().flank(),
                                        test.judgedIn(result.evaluation()),
                                        test.nicks(),
                                        values(test.spectrum())))
                                .toList());
    }

    private static FlankSurface flankSurface(Topography topography) {
        Surface surface = topography.surface();
        Surface difference = topography.difference();
        return new FlankSurface(
                topography.tooth(),
                topography.flank(),
                surface.roll(),
                surface.face(),
                defined(surface.twist()),
                defined(surface.profileCrowning()),
                defined(surface.leadCrowning()),
                topography.misfit(),
                heights(surface),
                difference == null ? null : heights(difference));
    }

    private static List<List<@Nullable Double>> heights(Surface surface) {
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (List<Double> row : surface.heights()) {
            List<@Nullable Double> heights = new ArrayList<>();
            row.forEach(height -> heights.add(defined(Math.rint(1000 * height) / 1000)));
            rows.add(heights);
        }
        return rows;
    }

    private static @Nullable Double defined(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static List<Double> values(Curve curve) {
        return Arrays.stream(curve.y()).boxed().toList();
    }
}
