package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a report, a page and a certificate show of a hob. */
public final class HobSections {
    private HobSections() {}

    /** The hob's data, its items, and the charts of the tests that were made. */
    public static List<Section> of(HobResult hob, Display display) {
        List<Block> action = new ArrayList<>(HobCharts.lineOfAction(hob, display));
        if (!action.isEmpty()) {
            action.add(
                    Block.Text.note(
                            "One dot for each cutting edge; plus material is up. The shaded stretch is the contact region that gives Fe."));
        }
        return Stream.of(
                        Section.of("Hob data", data(hob, display)),
                        new Section("Items", ItemTable.of(hob, display)),
                        new Section("Line of action", action),
                        new Section("Element tests", HobCharts.elements(hob, display)))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private static Block data(HobResult result, Display display) {
        HobGeometry hob = result.geometry();
        Double gashLead = hob.gashLead();
        return new Block.Facts(
                3,
                List.of(
                        new Block.Fact("Module mn", Display.trimmed(hob.module(), 4) + " mm"),
                        new Block.Fact("Pressure angle αn", Display.trimmed(hob.pressureAngle(), 3) + "°"),
                        new Block.Fact("Starts", hob.starts() + (hob.leftHand() ? ", left hand" : ", right hand")),
                        new Block.Fact(
                                "Gashes",
                                hob.gashes()
                                        + (gashLead == null
                                                ? ", straight"
                                                : ", lead "
                                                        + Display.trimmed(
                                                                display.convert(Math.abs(gashLead), Units.MILLIMETRE),
                                                                1)
                                                        + " " + display.unit(Units.MILLIMETRE)
                                                        + (gashLead < 0 ? " left" : " right"))),
                        new Block.Fact("Reference diameter d0", display.quantity(hob.diameter(), Units.MILLIMETRE)),
                        new Block.Fact("Base diameter db", display.quantity(hob.baseDiameter(), Units.MILLIMETRE)),
                        new Block.Fact("Lead angle γ", display.quantity(hob.leadAngle(), Units.DEGREE)),
                        new Block.Fact("Lead H", display.quantity(hob.lead(), Units.MILLIMETRE)),
                        new Block.Fact("Base pitch pe", display.quantity(hob.basePitch(), Units.MILLIMETRE)),
                        new Block.Fact(
                                "Edge step on the line", display.quantity(hob.actionEdgeStep(), Units.MILLIMETRE)),
                        new Block.Fact(
                                "Edge step on the axis", display.quantity(hob.axialEdgeStep(), Units.MILLIMETRE)),
                        new Block.Fact("Sharpenings", Objects.toString(hob.sharpenings(), Display.NONE))));
    }
}
