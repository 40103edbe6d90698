package io.geartrace.web.part;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.part.BandPreview;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.size.SizeSheet;
import io.geartrace.metrology.size.ToothSize;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.metrology.trace.TraceSymbols;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Gauging;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries a specification on its part's last inspections. Nothing is stored. */
@Singleton
final class Previews {
    /** Enough to show the scatter of a process, and few enough to follow typing. */
    private static final int LAST = 5;

    private final Archive archive;
    private final Inspections inspections;
    private final Criteria criteria;

    /** The preview with the curves that its charts draw. */
    record Tried(
            PartSpecification part,
            Preview preview,
            @Nullable GearGeometry gear,
            List<GearResult> results) {
        List<Figure> figures(Display display) {
            List<Figure> figures = new ArrayList<>();
            for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
                for (Flank flank : Flank.values()) {
                    KChart chart = (kind == TraceKind.PROFILE
                                    ? part.flank(flank).profile()
                                    : part.flank(flank).lead())
                            .kchart();
                    List<TraceResult> traces = results.stream()
                            .flatMap(result -> result.traces(kind).stream())
                            .filter(trace -> trace.main() && trace.trace().flank() == flank)
                            .toList();
                    if (gear != null
                            && (!traces.isEmpty() || (chart != null && chart.outline() instanceof KChart.Lines))) {
                        figures.add(BandPreview.of(
                                kind,
                                (kind == TraceKind.PROFILE ? "Profile, " : "Lead, ") + flank.code() + " flank",
                                traces,
                                chart,
                                gear,
                                display));
                    }
                }
            }
            return figures;
        }
    }

    Previews(Archive archive, Inspections inspections, Criteria criteria) {
        this.archive = archive;
        this.inspections = inspections;
        this.criteria = criteria;
    }

    /** A part's newest inspections; those of gear testers, where it has any, rather than gauge readings. */
    List<InspectionSummary> last(String part) {
        List<InspectionSummary> gears = archive.search(
                        new InspectionQuery(part, null, null, null, null, null, Evaluation.Kind.GEAR, null, null),
                        LAST,
                        0)
                .items();
        return gears.isEmpty()
                ? archive.search(InspectionQuery.ofPart(part), LAST, 0).items()
                : gears;
    }

    Tried of(PartSpecification part) {
        Tolerances tolerances = criteria.tolerances();
        Geometry geometry = part.nominal().gear().orElse(null);
        List<GearResult> results = new ArrayList<>();
        List<Preview.Trial> trials = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (InspectionSummary summary : last(part.part())) {
            Inspection inspection = inspections.load(summary.id()).orElseThrow();
            GearResult result = Metrology.analyse(inspection, part, tolerances);
            geometry = geometry != null ? geometry : inspection.geometry();
            results.add(result);
            trials.add(trial(summary, result.evaluation()));
            result.evaluation().warnings().stream()
                    .filter(warning -> !inspection.warnings().contains(warning))
                    .forEach(warnings::add);
        }
        var nothing =
                new Inspection("", "", Header.EMPTY, geometry, Setup.DEFAULT, List.of(), List.of(), List.of(), null);
        Judge judge = Judge.of(nothing, geometry, part, tolerances, Tolerances.ISO_2013);
        List<Characteristic> limited = limited(part, judge);
        if (results.isEmpty()) {
            warnings.addAll(judge.warnings(limited));
        }
        GearGeometry gear = geometry instanceof GearGeometry found ? found : null;
        return new Tried(
                part,
                new Preview(
                        gear == null ? List.of() : sizes(gear, part.gauging()),
                        limits(limited),
                        trials,
                        List.copyOf(warnings)),
                gear,
                results);
    }

    private static Preview.Trial trial(InspectionSummary summary, Evaluation evaluation) {
        Double margin = evaluation.characteristics().stream()
                .filter(c -> c.symbol().equals(TraceSymbols.PROFILE.margin())
                        || c.symbol().equals(TraceSymbols.LEAD.margin()))
                .map(Characteristic::value)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        List<String> failing = evaluation.characteristics().stream()
                .filter(c -> c.verdict().fails())
                .map(Characteristic::symbol)
                .distinct()
                .toList();
        return new Preview.Trial(
                summary.id(),
                summary.serial(),
                summary.time(),
                summary.verdict(),
                evaluation.verdict(),
                evaluation.achievedClass(),
                margin,
                failing);
    }

    /** The judge itself is asked, with a value for each symbol and flank, so the page cannot differ from it. */
    private static List<Characteristic> limited(PartSpecification part, Judge judge) {
        Stream<String> ofClass =
                part.accuracy() == null ? Stream.empty() : judge.grading().standard().symbols().stream();
        Stream<String> ofRolling = part.analysis().rolling() == null ? Stream.empty() : Stream.of("Fid", "fid");
        return Stream.of(ofClass, ofRolling, part.limits().stream().map(StatedLimit::symbol))
                .flatMap(Function.identity())
                .distinct()
                .flatMap(symbol -> Stream.of(Flank.values())
                        .map(flank -> Characteristic.of(
                                symbol,
                                Nature.SIGNED,
                                flank,
                                null,
                                0.0,
                                Symbols.find(symbol).map(Symbols.Quantity::unit).orElse(""))))
                .map(judge::judge)
                .filter(c -> c.limits().any())
                .toList();
    }

    private static List<Preview.Limit> limits(List<Characteristic> limited) {
        return limited.stream()
                .map(c -> {
                    boolean both = limited.stream()
                            .anyMatch(other -> other.symbol().equals(c.symbol())
                                    && other.flank() != c.flank()
                                    && other.limits().equals(c.limits()));
                    return new Preview.Limit(
                            c.symbol(),
                            both ? null : c.flank(),
                            c.limits(),
                            c.unit(),
                            Objects.requireNonNull(c.limitSource()),
                            Objects.requireNonNull(c.provenance()));
                })
                .distinct()
                .toList();
    }

    private static List<Preview.Size> sizes(GearGeometry gear, Gauging gauging) {
        SizeSheet sheet = SizeSheet.of(ToothSize.nominal(gear), gauging.spanTeeth(), gauging.ballDiameter());
        String mm = Units.MILLIMETRE;
        List<Preview.Size> sizes = new ArrayList<>(List.of(
                new Preview.Size("Reference diameter", gear.referenceDiameter(), mm),
                new Preview.Size("Base diameter", gear.baseDiameter(), mm),
                new Preview.Size(
                        gear.tipDiameter() != null ? "Tip diameter" : "Tip diameter, by a standard addendum",
                        gear.tipDiameterOrStandard(),
                        mm),
                new Preview.Size("Roll length at the reference circle", gear.rollLength(gear.referenceDiameter()), mm),
                new Preview.Size(
                        "Roll length at the tip",
                        gear.rollLength(Math.max(gear.tipDiameterOrStandard(), gear.baseDiameter())),
                        mm),
                new Preview.Size(
                        "Normal tooth thickness", ToothSize.nominal(gear).thickness(), mm),
                new Preview.Size(
                        "Span over " + sheet.spanTeeth() + " teeth",
                        Objects.requireNonNull(sheet.sizes().get("Wk")),
                        mm),
                new Preview.Size(
                        "Dimension with balls of " + Decimals.upTo(sheet.ballDiameter(), 4) + " mm",
                        Objects.requireNonNull(sheet.sizes().get("MdK")),
                        mm)));
        if (gear.helixAngle() != 0) {
            sizes.add(new Preview.Size("Transverse pressure angle", gear.transversePressureAngle(), Units.DEGREE));
            sizes.add(new Preview.Size("Base helix angle", gear.baseHelixAngle(), Units.DEGREE));
        }
        return sizes;
    }
}
