package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Coverage;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.part.Design;
import io.geartrace.model.part.FlankRequirements;
import io.geartrace.model.part.TraceRequirements;
import io.geartrace.model.part.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lengths and zones of the profile or the lead of one flank.
 *
 * @param plusRange where plus material counts; it holds {@code range}
 * @param core {@code range} without the relief zones
 * @param slopeLength the signed length that turns the material's slope into fHa or fHb
 * @param crowningLength the chord of Ca or Cb
 * @param cutoff the filter's wavelength, or 0 for none
 * @param fewestPoints that ISO 1328-1:2013 asks for in the range
 * @param assumptions what was not stated and had to be taken by default, or is in doubt
 */
record Layout(
        Range range,
        Range plusRange,
        Range core,
        List<ReliefZone> reliefs,
        double slopeLength,
        double crowningLength,
        double cutoff,
        int fewestPoints,
        List<String> assumptions) {

    // ISO 1328-1:2013.
    private static final double PROFILE_SHARE = 0.95;
    private static final double LEAD_END_SHARE = 0.05;
    private static final double CUTOFFS_PER_LENGTH = 30;
    private static final double LEAST_CUTOFF = 0.25;
    private static final int PROFILE_POINTS = 150;
    private static final int POINTS_PER_CUTOFF = 5;

    /** The share of its length by which a range may pass the flank's end, for rounding. */
    private static final double OVERSHOOT = 0.02;

    /** A profile range that ends before this share of the way to the tip leaves out much of the flank. */
    private static final double USUAL_REACH = 0.5;

    /** On an internal gear the tip lies at the low roll lengths. {@code measured} is what the traces span. */
    static Layout profile(
            GearGeometry gear, Conventions conventions, Ranges file, FlankRequirements part, Range measured) {
        boolean tipHigh = !gear.internal();
        double tip = gear.rollLength(Math.max(gear.tipDiameterOrStandard(), gear.baseDiameter()));
        List<String> assumptions = new ArrayList<>();
        Zone zone = part.profile().range();
        boolean byDiameters = part.controlDiameter() != null || part.tipFormDiameter() != null;
        Range range = zone != null ? zone.on(gear) : byDiameters ? null : file.profile();
        if (range == null) {
            Range reach = file.profile() != null ? file.profile() : measured;
            double control = part.controlDiameter() != null
                    ? gear.rollLength(part.controlDiameter())
                    : tipHigh ? reach.from() : reach.to();
            double tipForm = part.tipFormDiameter() != null
                    ? gear.rollLength(part.tipFormDiameter())
                    : gear.tipDiameter() != null ? tip : tipHigh ? measured.to() : measured.from();
            double end = control + PROFILE_SHARE * (tipForm - control);
            if (tipHigh ? end <= control : end >= control) {
                throw new InputException("the profile starts at roll length " + Decimals.upTo(control, 3)
                        + " mm, beyond the tip at " + Decimals.upTo(tipForm, 3) + " mm");
            }
            range = between(control, end);
            if (part.controlDiameter() == null && file.profile() == null) {
                assumptions.add(
                        "No profile range or control diameter is stated, so the range starts where the traces do.");
            }
        }
        checkAgainstTip(range, tip, gear).ifPresent(assumptions::add);
        Range toTip = tipHigh
                ? new Range(range.from(), Math.max(tip, range.to()))
                : new Range(Math.min(tip, range.from()), range.to());
        boolean slopeToTip = conventions.profileSlope() == Conventions.ProfileSlope.TO_TIP;
        if (slopeToTip && gear.tipDiameter() == null) {
            assumptions.add("No tip diameter is stated, so fHa refers to that of a standard addendum, "
                    + Decimals.upTo(gear.tipDiameterOrStandard(), 3) + " mm.");
        }
        List<ReliefZone> reliefs = new ArrayList<>();
        addRelief(reliefs, "fKo", "LKo", part.profile().design().endRelief(), file.tipRelief(), tipHigh, gear);
        addRelief(reliefs, "fFu", "LFu", part.profile().design().startRelief(), file.rootRelief(), !tipHigh, gear);
        Range core = core(range, reliefs);
        // Below the control diameter the fillet begins, which is plus material by design: only the tip side counts.
        return new Layout(
                range,
                conventions.profilePlusMaterial() ? toTip : range,
                core,
                reliefs,
                (tipHigh ? 1 : -1) * (slopeToTip ? toTip : range).length(),
                core.length(),
                filtered(conventions) ? profileCutoff(conventions, range) : 0,
                PROFILE_POINTS,
                assumptions);
    }

    /** The lead's cutoff is never below the profile's, where {@code profile} gives one. */
    static Layout lead(
            GearGeometry gear,
            Conventions conventions,
            Flank flank,
            Ranges file,
            TraceRequirements part,
            @Nullable Range profile) {
        double width = gear.faceWidth();
        double trim = Math.min(LEAD_END_SHARE * width, gear.module());
        Range range = part.range() != null
                ? part.range().on(gear)
                : file.lead() != null ? file.lead() : new Range(trim, width - trim);
        // fHb is scaled to the face width, so a wrong width gives a wrong slope.
        if (range.length() > (1 + OVERSHOOT) * width) {
            throw new InputException("its range (" + Coverage.text(range) + ") is longer than the face width of "
                    + Decimals.upTo(width, 3) + " mm");
        }
        List<ReliefZone> reliefs = new ArrayList<>();
        addRelief(reliefs, "fE1", "LE1", part.design().startRelief(), null, false, gear);
        addRelief(reliefs, "fE2", "LE2", part.design().endRelief(), null, true, gear);
        Range core = core(range, reliefs);
        double least = profile != null ? profileCutoff(conventions, profile) : LEAST_CUTOFF;
        double cutoff = conventions.leadCutoff() != null
                ? conventions.leadCutoff()
                : Math.max(width / CUTOFFS_PER_LENGTH, least);
        Range face = new Range(Math.min(0, range.from()), Math.max(width, range.to()));
        return new Layout(
                range,
                conventions.leadPlusMaterial() ? face : range,
                core,
                reliefs,
                conventions.leadSign().factor(flank, gear)
                        * (conventions.leadSlope() == Conventions.LeadSlope.FACE_WIDTH ? width : range.length()),
                conventions.leadCrowning() == Conventions.LeadSlope.FACE_WIDTH ? width : core.length(),
                filtered(conventions) ? cutoff : 0,
                (int) Math.round(POINTS_PER_CUTOFF * width / cutoff),
                List.of());
    }

    /** Refuses a range that misses the flank; says so if it passes a stated tip, or stays far from an assumed one. */
    private static Optional<String> checkAgainstTip(Range range, double tip, GearGeometry gear) {
        double toTip = gear.internal() ? range.to() - tip : tip - range.from();
        String theTip = (gear.tipDiameter() != null ? "the tip" : "a standard tip") + " at roll length "
                + Decimals.upTo(tip, 3) + " mm";
        if (toTip <= 0) {
            throw new InputException("its range (" + Coverage.text(range) + ") lies beyond " + theTip
                    + "; check the tip diameter, and that positions are roll lengths");
        }
        String theRange = "The profile range (" + Coverage.text(range) + ") ";
        if (gear.tipDiameter() != null) {
            return range.length() > (1 + OVERSHOOT) * toTip
                    ? Optional.of(theRange + "runs past " + theTip + ": check both.")
                    : Optional.empty();
        }
        return range.length() < USUAL_REACH * toTip
                ? Optional.of(theRange + "ends far short of " + theTip + "; the rest of the flank is not judged.")
                : Optional.empty();
    }

    private static boolean filtered(Conventions conventions) {
        return conventions.filter() == Conventions.Filter.GAUSSIAN;
    }

    private static double profileCutoff(Conventions conventions, Range range) {
        return conventions.profileCutoff() != null
                ? conventions.profileCutoff()
                : Math.max(range.length() / CUTOFFS_PER_LENGTH, LEAST_CUTOFF);
    }

    private static Range between(double one, double other) {
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    private static void addRelief(
            List<ReliefZone> reliefs,
            String amount,
            String length,
            Design.@Nullable Relief designed,
            @Nullable Range inFile,
            boolean high,
            GearGeometry gear) {
        if (designed != null) {
            reliefs.add(new ReliefZone(
                    amount, length, designed.zone().on(gear), high, designed.amount(), designed.shape()));
        } else if (inFile != null) {
            reliefs.add(new ReliefZone(amount, length, inFile, high, 0, Design.Shape.LINEAR));
        }
    }

    private static Range core(Range range, List<ReliefZone> reliefs) {
        double from = range.from();
        double to = range.to();
        for (ReliefZone relief : reliefs) {
            if (relief.high()) {
                to = Math.min(to, relief.range().from());
            } else {
                from = Math.max(from, relief.range().to());
            }
        }
        if (from >= to) {
            throw new InputException(
                    "the reliefs leave nothing of the evaluation range (" + Coverage.text(range) + ")");
        }
        return new Range(from, to);
    }
}
