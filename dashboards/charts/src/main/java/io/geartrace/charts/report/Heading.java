package io.geartrace.charts.report;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.RawFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The facts at the head and the foot of a report. */
final class Heading {
    private final List<Block.Fact> facts = new ArrayList<>();
    private final Display display;

    private Heading(Display display) {
        this.display = display;
    }

    /** Who measured what, then the gear's data. */
    static Block.Facts of(Dossier dossier, @Nullable GearGeometry gear, Display display) {
        var heading = new Heading(display);
        heading.identity(dossier);
        if (gear != null) {
            heading.geometry(gear, dossier.inspection().setup());
        }
        return new Block.Facts(3, heading.facts);
    }

    /** What ties the report to its evidence. */
    static Section evidence(Dossier dossier, Display display) {
        Evaluation evaluation = dossier.evaluation();
        var heading = new Heading(display);
        heading.add("Inspection", evaluation.id());
        heading.facts.addAll(dossier.history());
        heading.add("Evaluated by", "GearTrace " + evaluation.software());
        heading.add("Format", evaluation.format());
        for (RawFile file : dossier.files()) {
            heading.add("Raw data", (file.name().isEmpty() ? "" : file.name() + ", ") + file.bytes().length + " bytes");
            heading.add("SHA-256", file.sha256());
        }
        return Section.of("Record", new Block.Facts(1, heading.facts));
    }

    private void identity(Dossier dossier) {
        Evaluation evaluation = dossier.evaluation();
        PartSpecification specification = dossier.specification();
        add("Part", evaluation.part());
        add("Name", specification == null ? null : specification.name());
        add("Revision", evaluation.revision());
        add("Serial", evaluation.serial());
        add("Lot", evaluation.lot());
        add("Measured", evaluation.measuredAt() == null ? "not stated" : display.time(evaluation.measuredAt()));
        add("Machine", evaluation.machine());
        add("Tool", evaluation.tool());
        add("Tester", evaluation.tester());
        add("Operator", evaluation.operator());
        String standard = evaluation.standard();
        Optional<Setting> required = evaluation.settings().stream()
                .filter(setting -> setting.name().equals(Judge.CLASS_REQUIRED))
                .findFirst();
        if (required.isPresent()) {
            add("Required", required.get().value());
        } else if (standard != null) {
            add(
                    "Classes after",
                    dossier.tolerances().find(standard).map(Standard::title).orElse(standard));
        }
        add("Class achieved", evaluation.achievedClass());
    }

    private void geometry(GearGeometry gear, Setup setup) {
        add("Teeth z", gear.teeth() + (gear.internal() ? ", internal" : ", external"));
        if (display.units() == UnitSystem.INCH) {
            add("Diametral pitch Pnd", Display.trimmed(Units.MM_PER_INCH / gear.module(), 4) + " /in");
        } else {
            length("Module mn", gear.module());
        }
        add("Pressure angle αn", Display.trimmed(gear.pressureAngle(), 4) + "°");
        double helix = gear.helixAngle();
        add(
                "Helix angle β",
                Display.trimmed(Math.abs(helix), 4)
                        + (helix == 0 ? "°, spur" : helix > 0 ? "° right hand" : "° left hand"));
        Double shift = gear.profileShift();
        add("Profile shift x", shift == null ? null : Display.trimmed(shift, 4));
        length("Face width b", gear.faceWidth());
        length("Reference ⌀ d", gear.referenceDiameter());
        length("Base ⌀ db", gear.baseDiameter());
        length("Tip ⌀ da", gear.tipDiameter());
        length("Root ⌀ df", gear.rootDiameter());
        length("Pitch measured on ⌀", setup.indexDiameter());
    }

    private void length(String name, @Nullable Double millimetres) {
        add(
                name,
                millimetres == null
                        ? null
                        : Display.trimmed(
                                        display.convert(millimetres, Units.MILLIMETRE),
                                        display.decimals(Units.MILLIMETRE))
                                + " " + display.unit(Units.MILLIMETRE));
    }

    private void add(String name, @Nullable String value) {
        if (value != null) {
            facts.add(new Block.Fact(name, value));
        }
    }
}
