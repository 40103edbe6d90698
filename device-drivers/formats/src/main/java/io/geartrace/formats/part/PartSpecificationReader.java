package io.geartrace.formats.part;

import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.ConventionChoices;
import io.geartrace.model.part.Gauging;
import io.geartrace.model.part.Nominal;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.part.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a part specification in YAML or JSON. Every fault names its line; an unknown key names the nearest known one. */
public final class PartSpecificationReader {
    private static final int VERSION = 1;
    private static final String FIRST_REVISION = "1";

    private PartSpecificationReader() {}

    public static PartSpecification read(byte[] bytes) {
        Section top = Value.document(Text.decode(bytes, null).content(), false)
                .section(
                        "version",
                        "part",
                        "revision",
                        "name",
                        "units",
                        "geometry",
                        "accuracy",
                        "conventions",
                        "limits",
                        "readings",
                        "ranges",
                        "design",
                        "kchart",
                        "plan",
                        "size",
                        "uncertainty",
                        "decision",
                        "waviness",
                        "rolling",
                        "single_flank",
                        "topography",
                        "hob");
        if (top.get("version", value -> value.whole(1), VERSION) > VERSION) {
            throw top.require("version").fault("this GearTrace reads specifications up to version " + VERSION);
        }
        Scale scale = top.get("units", value -> value.code(Scale.class), Scale.MM);
        return new PartSpecification(
                top.require("part").text(),
                top.get("revision", Value::text, FIRST_REVISION),
                top.get("name", Value::text),
                top.get("geometry", value -> nominal(value, scale), Nominal.NONE),
                top.get("accuracy", PartSpecificationReader::accuracy),
                top.get("conventions", value -> conventions(value, scale), ConventionChoices.NONE),
                LimitSections.limits(top, scale),
                FlankSections.read(top, Flank.LEFT, scale),
                FlankSections.read(top, Flank.RIGHT, scale),
                top.get("plan", PartSpecificationReader::plan),
                top.get("size", value -> gauging(value, scale), Gauging.NONE),
                LimitSections.decision(top, scale),
                AnalysisSections.read(top, scale),
                top.get("hob", value -> hob(value, scale)));
    }

    private static Nominal nominal(Value value, Scale scale) {
        Section geometry = value.section(
                "module",
                "diametral_pitch",
                "teeth",
                "pressure_angle",
                "helix_angle",
                "profile_shift",
                "face_width",
                "tip_diameter",
                "root_diameter",
                "internal",
                "starts",
                "gashes");
        if (geometry.has("module") && geometry.has("diametral_pitch")) {
            throw geometry.require("module").fault("give either module or diametral_pitch");
        }
        var nominal = new Nominal(
                geometry.has("module")
                        ? geometry.get("module", Value::positive)
                        : geometry.get("diametral_pitch", pitch -> Units.MM_PER_INCH / pitch.positive()),
                geometry.get("teeth", teeth -> teeth.whole(1)),
                geometry.get("pressure_angle", Value::positive),
                geometry.get("helix_angle", Value::number),
                geometry.get("profile_shift", Value::number),
                geometry.get("face_width", scale::size),
                geometry.get("tip_diameter", scale::size),
                geometry.get("root_diameter", scale::size),
                geometry.get("internal", Value::flag),
                geometry.get("starts", starts -> starts.whole(1)),
                geometry.get("gashes", gashes -> gashes.whole(1)));
        value.checked(nominal::gear);
        return nominal;
    }

    static Accuracy accuracy(Value value) {
        Section accuracy = value.section("standard", "class", "classes");
        Map<String, String> exceptions = new HashMap<>();
        accuracy.get(
                        "classes",
                        classes -> Section.read(classes, LimitSections::symbol).values(),
                        Map.<String, Value>of())
                .forEach((symbol, grade) -> exceptions.put(symbol, grade.text()));
        return new Accuracy(
                accuracy.require("standard").text(), accuracy.require("class").text(), exceptions);
    }

    private enum Preset implements Coded {
        ISO,
        AS_MEASURED
    }

    private static ConventionChoices conventions(Value value, Scale scale) {
        Section choices = value.isSection()
                ? value.section(
                        "preset",
                        "filter",
                        "profile_cutoff",
                        "lead_cutoff",
                        "profile_plus_material",
                        "lead_plus_material",
                        "profile_slope",
                        "lead_slope",
                        "lead_sign",
                        "lead_crowning",
                        "form_reference",
                        "sector_pitch")
                : new Section(value, Map.of("preset", value));
        return new ConventionChoices(
                choices.get(
                        "preset",
                        preset -> preset.code(Preset.class) == Preset.ISO ? Conventions.ISO : Conventions.AS_MEASURED),
                choices.code("filter", Conventions.Filter.class),
                choices.get("profile_plus_material", Value::flag),
                choices.get("lead_plus_material", Value::flag),
                choices.code("profile_slope", Conventions.ProfileSlope.class),
                choices.code("lead_slope", Conventions.LeadSlope.class),
                choices.code("lead_sign", Conventions.LeadSign.class),
                choices.code("sector_pitch", Conventions.SectorPitch.class),
                choices.code("form_reference", Conventions.FormReference.class),
                choices.code("lead_crowning", Conventions.LeadSlope.class),
                choices.get("profile_cutoff", scale::size),
                choices.get("lead_cutoff", scale::size));
    }

    private static Plan plan(Value value) {
        Section plan = value.section("profile", "lead", "index", "runout", "flanks", "values");
        return new Plan(
                plan.get("profile", teeth -> teeth.whole(0), 0),
                plan.get("lead", teeth -> teeth.whole(0), 0),
                plan.get("index", Value::flag, false),
                plan.get("runout", Value::flag, false),
                plan.get(
                        "flanks",
                        flanks -> flanks.list().stream()
                                .map(flank -> flank.code(Flank.class))
                                .toList(),
                        List.of(Flank.values())),
                plan.get(
                        "values",
                        symbols -> symbols.list().stream()
                                .map(LimitSections::symbol)
                                .toList(),
                        List.of()));
    }

    private static Gauging gauging(Value value, Scale scale) {
        Section size = value.section("ball_diameter", "pin_diameter", "span_teeth");
        return new Gauging(
                size.get("ball_diameter", scale::size),
                size.get("pin_diameter", scale::size),
                size.get("span_teeth", teeth -> teeth.whole(1)));
    }

    private static HobRules hob(Value value, Scale scale) {
        Section hob = value.section("decide", "contact_length", "require");
        return new HobRules(
                hob.get("decide", decide -> decide.code(HobRules.Deciding.class), HobRules.DEFAULT.decide()),
                hob.get("contact_length", scale::size),
                hob.get(
                        "require",
                        tests -> tests.list().stream()
                                .map(test -> test.code(TraceKind.class))
                                .toList(),
                        List.of()));
    }
}
