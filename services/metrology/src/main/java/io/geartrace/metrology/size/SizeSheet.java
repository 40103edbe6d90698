package io.geartrace.metrology.size;

import io.geartrace.model.Decimals;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.GearGeometry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One tooth size in every way of measuring it, in mm.
 *
 * @param sizes by symbol: sn, Wk, MdK and MdR
 * @param warnings why a measurement cannot be made on this gear
 */
public record SizeSheet(
        Map<String, Double> sizes,
        double profileShift,
        double chordalThickness,
        double chordalHeight,
        int spanTeeth,
        double spanContactDiameter,
        double ballDiameter,
        @Nullable Double ballContactDiameter,
        List<String> warnings) {

    /** How far below the tip a flank is sure to be involute, in modules. */
    private static final double WORKING_DEPTH = 2;

    /** With the given span and ball, or else with those that touch mid-flank. */
    public static SizeSheet of(ToothSize tooth, @Nullable Integer spanTeeth, @Nullable Double ballDiameter) {
        GearGeometry gear = tooth.gear();
        if (!tooth.possible()) {
            throw new InputException("that gives a tooth thickness of " + Decimals.upTo(tooth.thickness(), 4)
                    + " mm, which this gear cannot have; check the teeth spanned or the ball");
        }
        int k = spanTeeth != null ? spanTeeth : tooth.spanTeeth();
        double ball = ballDiameter != null ? ballDiameter : Math.round(tooth.idealBall() * 100) / 100.0;
        double contact = tooth.contactDiameter(ball);
        Map<String, Double> sizes = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        sizes.put("sn", tooth.thickness());
        sizes.put("Wk", tooth.span(k));
        sizes.put("MdK", tooth.dimension(ToothSize.Gauge.BALLS, ball));
        if (gear.internal() && gear.helixAngle() != 0) {
            warnings.add("An internal helical gear can be measured with balls only, not with pins or anvils.");
        } else {
            sizes.put("MdR", tooth.dimension(ToothSize.Gauge.PINS, ball));
        }
        if (!onFlank(gear, tooth.spanContactDiameter(k))) {
            warnings.add("The anvils do not touch the working flank; span " + tooth.spanTeeth() + " teeth.");
        }
        if (tooth.spanFaceWidth(k) > gear.faceWidth()) {
            warnings.add(
                    "The span needs a face width of more than " + Decimals.upTo(tooth.spanFaceWidth(k), 1) + " mm.");
        }
        if (!onFlank(gear, contact)) {
            warnings.add("The ball does not touch the working flank; take one of about "
                    + Decimals.upTo(tooth.idealBall(), 2) + " mm.");
        }
        return new SizeSheet(
                sizes,
                tooth.profileShift(),
                tooth.chordalThickness(),
                tooth.chordalHeight(),
                k,
                tooth.spanContactDiameter(k),
                ball,
                Double.isNaN(contact) ? null : contact,
                warnings);
    }

    private static boolean onFlank(GearGeometry gear, double diameter) {
        double belowTip = (gear.internal() ? -1 : 1) * (gear.tipDiameterOrStandard() - diameter) / 2;
        return belowTip > 0 && belowTip < WORKING_DEPTH * gear.module();
    }
}
