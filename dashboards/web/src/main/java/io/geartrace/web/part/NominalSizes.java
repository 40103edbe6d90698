package io.geartrace.web.part;

import io.geartrace.metrology.size.SizeSheet;
import io.geartrace.metrology.size.ToothSize;
import io.geartrace.model.Decimals;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.part.Gauging;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The sizes that follow from a gear's data, for a person to check against the drawing. */
final class NominalSizes {
    private NominalSizes() {}

    static List<Preview.Size> of(GearGeometry gear, Gauging gauging) {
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
