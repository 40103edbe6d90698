package io.geartrace.formats.part;

import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes down what a tester's file states, as the first revision of its part. */
public final class SpecificationDraft {
    private static final int DECIMALS = 6;

    private final SpecificationText text = new SpecificationText("");

    private SpecificationDraft() {}

    /** With the file's conventions, so that the part is judged the same way whichever tester measures it next. */
    public static String of(Inspection inspection) {
        var draft = new SpecificationDraft();
        draft.text.set("part", inspection.part()).set("revision", "A");
        if (inspection.geometry() != null) {
            draft.geometry(inspection.geometry());
        }
        Setup setup = inspection.setup();
        draft.text
                .set("accuracy.standard", Objects.toString(setup.grade() == null ? null : setup.standard(), ""))
                .set("accuracy.class", Objects.toString(setup.standard() == null ? null : setup.grade(), ""));
        if (inspection.geometry() instanceof GearGeometry
                && !inspection.traces().isEmpty()) {
            draft.conventions(setup.conventions());
            draft.perFlank("ranges.profile", flank -> range(setup.ranges(flank).profile()));
            draft.perFlank("ranges.lead", flank -> range(setup.ranges(flank).lead()));
        }
        draft.limits(inspection);
        draft.number("size.ball_diameter", setup.ballDiameter());
        draft.number("size.span_teeth", setup.spanTeeth());
        return draft.text.text();
    }

    private void geometry(Geometry geometry) {
        number("geometry.module", geometry.module());
        number("geometry.pressure_angle", geometry.pressureAngle());
        if (geometry instanceof GearGeometry gear) {
            number("geometry.teeth", gear.teeth());
            number("geometry.helix_angle", gear.helixAngle());
            number("geometry.profile_shift", gear.profileShift());
            number("geometry.face_width", gear.faceWidth());
            number("geometry.tip_diameter", gear.tipDiameter());
            number("geometry.root_diameter", gear.rootDiameter());
            text.set("geometry.internal", String.valueOf(gear.internal()));
        } else if (geometry instanceof HobGeometry hob) {
            number("geometry.starts", hob.starts());
            number("geometry.gashes", hob.gashes());
        }
    }

    private void conventions(Conventions file) {
        if (file.equals(Conventions.ISO) || file.equals(Conventions.AS_MEASURED)) {
            text.set("conventions", file.equals(Conventions.ISO) ? "iso" : "as-measured");
            return;
        }
        text.set("conventions.filter", file.filter().code())
                .set("conventions.profile_plus_material", String.valueOf(file.profilePlusMaterial()))
                .set("conventions.lead_plus_material", String.valueOf(file.leadPlusMaterial()))
                .set("conventions.profile_slope", file.profileSlope().code())
                .set("conventions.lead_slope", file.leadSlope().code())
                .set("conventions.lead_sign", file.leadSign().code())
                .set("conventions.sector_pitch", file.sectorPitch().code());
    }

    /** Limits of quantities that the file did not measure are left out: they would make every such file incomplete. */
    private void limits(Inspection inspection) {
        List<StatedLimit> limits = inspection.setup().limits().stream()
                .filter(limit -> limit.limits().any() && measured(inspection, limit.symbol()))
                .toList();
        for (String symbol : limits.stream().map(StatedLimit::symbol).distinct().toList()) {
            perFlank(
                    "limits." + symbol,
                    flank -> limits.stream()
                            .filter(limit ->
                                    limit.symbol().equals(symbol) && (limit.flank() == null || limit.flank() == flank))
                            .map(limit -> sides(limit.limits()))
                            .findFirst()
                            .orElse(""));
        }
    }

    private static boolean measured(Inspection inspection, String symbol) {
        List<String> names =
                List.of(Symbols.name(symbol).toLowerCase(Locale.ROOT).split("[ ,]+"));
        TraceKind from = names.contains("profile")
                ? TraceKind.PROFILE
                : names.contains("helix") || names.contains("lead") ? TraceKind.LEAD : TraceKind.INDEX;
        return Symbols.find(symbol).isPresent()
                && (inspection.traces().isEmpty() || !inspection.traces(from).isEmpty());
    }

    private void perFlank(String path, Function<Flank, String> yaml) {
        String left = yaml.apply(Flank.LEFT);
        String right = yaml.apply(Flank.RIGHT);
        if (left.equals(right)) {
            text.setYaml(path, left);
        } else {
            text.setYaml(path + ".left", left).setYaml(path + ".right", right);
        }
    }

    private static String range(@Nullable Range range) {
        return range == null
                ? ""
                : "{from: " + Decimals.upTo(range.from(), DECIMALS) + ", to: " + Decimals.upTo(range.to(), DECIMALS)
                        + "}";
    }

    private static String sides(Limits limits) {
        var sides = new StringJoiner(", ", "{", "}");
        if (limits.lower() != null) {
            sides.add("lower: " + Decimals.upTo(limits.lower(), DECIMALS));
        }
        if (limits.upper() != null) {
            sides.add("upper: " + Decimals.upTo(limits.upper(), DECIMALS));
        }
        return sides.toString();
    }

    private void number(String path, @Nullable Number value) {
        text.set(path, value == null ? "" : Decimals.upTo(value.doubleValue(), DECIMALS));
    }
}
