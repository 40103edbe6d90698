package io.geartrace.web.part;

import static io.geartrace.web.part.FormField.choice;
import static io.geartrace.web.part.FormField.value;

import io.geartrace.formats.part.SpecificationText;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.web.part.FormField.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A group of the part form's fields. The form covers the common keys; the text of a specification can hold all. */
public record FormSection(String title, String help, List<FormField> fields) {
    private static final String[] AXES = {"roll-length", "roll-angle", "diameter"};

    static List<FormSection> all(Tolerances tolerances) {
        return List.of(
                new FormSection(
                        "Part",
                        "",
                        List.of(
                                FormField.of("part", "Part number", Kind.TEXT, "as testers write it"),
                                FormField.of("revision", "Revision", Kind.TEXT, ""),
                                FormField.of("name", "Name", Kind.TEXT, ""),
                                choice("units", "Units", "mm", "inch"))),
                new FormSection(
                        "Geometry",
                        "A file that contradicts a size stated here is never passed. Sizes left empty come from the file.",
                        List.of(
                                value("geometry.module", "Module"),
                                value("geometry.diametral_pitch", "or diametral pitch"),
                                value("geometry.teeth", "Teeth"),
                                value("geometry.pressure_angle", "Pressure angle"),
                                FormField.of("geometry.helix_angle", "Helix angle", Kind.VALUE, "right hand +"),
                                value("geometry.profile_shift", "Profile shift x"),
                                value("geometry.face_width", "Face width"),
                                value("geometry.tip_diameter", "Tip diameter"),
                                value("geometry.root_diameter", "Root diameter"),
                                choice("geometry.internal", "Internal", "false", "true"))),
                new FormSection(
                        "Class",
                        "With a measuring uncertainty, a value that lies within it of a limit is undecided.",
                        List.of(
                                choice(
                                        "accuracy.standard",
                                        "Standard",
                                        tolerances.all().stream()
                                                .map(Standard::code)
                                                .toArray(String[]::new)),
                                value("accuracy.class", "Class"),
                                value("uncertainty", "Uncertainty U"))),
                kchart("profile", ""),
                kchart("lead", ""),
                new FormSection(
                        "Limits",
                        "These override the class: 8 for a tolerance, -4 .. 6 for two sides, none to leave a value unjudged.",
                        Stream.of(
                                        "Fa", "ffa", "fHa", "Ca", "fKo", "Fb", "ffb", "fHb", "Cb", "fp", "fu", "Fp",
                                        "Fr", "Rs", "MdK", "Wk")
                                .map(symbol -> FormField.of("limits." + symbol, Symbols.greek(symbol), Kind.LIMITS, ""))
                                .toList()),
                new FormSection(
                        "Evaluation ranges",
                        "Ranges left empty come from the file, else from ISO 1328-1.",
                        List.of(
                                value("ranges.profile.from", "Profile from"),
                                value("ranges.profile.to", "Profile to"),
                                choice("ranges.profile.axis", "Profile stated in", AXES),
                                value("ranges.lead.from", "Lead from"),
                                value("ranges.lead.to", "Lead to"))),
                new FormSection(
                        "Design modifications",
                        "Total, form and slope deviations are taken against these.",
                        List.of(
                                value("design.profile.crowning", "Profile crowning"),
                                value("design.profile.slope", "Profile slope"),
                                value("design.lead.crowning", "Lead crowning"),
                                value("design.lead.slope", "Lead slope"),
                                value("design.profile.tip_relief.amount", "Tip relief"),
                                value("design.profile.tip_relief.from", "Tip relief from"),
                                value("design.profile.tip_relief.to", "Tip relief to"),
                                choice("design.profile.axis", "Relief stated in", AXES))),
                new FormSection(
                        "Inspection plan and size",
                        "An inspection that lacks what the plan asks for is incomplete.",
                        List.of(
                                value("plan.profile", "Teeth with a profile"),
                                value("plan.lead", "Teeth with a lead"),
                                choice("plan.index", "Index of all teeth", "true", "false"),
                                choice("plan.runout", "Runout", "true", "false"),
                                value("size.ball_diameter", "Ball for MdK"),
                                value("size.span_teeth", "Teeth for Wk"))),
                kchart("profile", "left"),
                kchart("profile", "right"),
                kchart("lead", "left"),
                kchart("lead", "right"));
    }

    /** Whether to show it unfolded: the first three always, the others where the specification has something in them. */
    public boolean unfolded(SpecificationText text) {
        return List.of("Part", "Geometry", "Class").contains(title)
                || fields.stream().anyMatch(field -> !field.shown(text).isEmpty());
    }

    private static FormSection kchart(String kind, String flank) {
        String path = "kchart." + kind + (flank.isEmpty() ? "." : "." + flank + ".");
        List<FormField> fields = new ArrayList<>(List.of(
                FormField.of(path + "upper", "Upper line", Kind.POINTS, "5  0\n14.5  0"),
                FormField.of(path + "lower", "Lower line", Kind.POINTS, "5  -8\n9.75  -4\n14.5  -8"),
                choice(path + "align", "Alignment", "best-fit", "high-point", "pinned"),
                value(path + "at", "Pinned at"),
                value(path + "hollow", "Hollow at most"),
                value(path + "tolerance", "or AGMA width"),
                value(path + "agma_class", "or AGMA quality")));
        if (kind.equals("profile")) {
            fields.add(2, choice(path + "axis", "Positions in", AXES));
        }
        return flank.isEmpty()
                ? new FormSection(
                        "K-chart, " + kind,
                        "One point on each line: position, then deviation. Plus material is up.",
                        fields)
                : new FormSection(
                        "K-chart, " + kind + ", " + flank + " flank only",
                        "What is filled in here replaces the same field of both flanks.",
                        fields);
    }
}
