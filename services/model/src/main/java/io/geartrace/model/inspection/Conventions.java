package io.geartrace.model.inspection;

import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import org.jspecify.annotations.Nullable;

/**
 * The choices on which testers differ.
 *
 * @param profilePlusMaterial whether plus material outside the range counts in Fa and ffa
 * @param leadPlusMaterial whether plus material outside the range counts in Fb and ffb
 * @param leadCrowning the length to which Cb refers
 * @param profileCutoff the filter's cutoff in mm; absent for that of ISO 1328-1:2013
 */
public record Conventions(
        Filter filter,
        boolean profilePlusMaterial,
        boolean leadPlusMaterial,
        ProfileSlope profileSlope,
        LeadSlope leadSlope,
        LeadSign leadSign,
        SectorPitch sectorPitch,
        FormReference formReference,
        LeadSlope leadCrowning,
        @Nullable Double profileCutoff,
        @Nullable Double leadCutoff) {

    public static final Conventions ISO = new Conventions(
            Filter.GAUSSIAN, true, true, ProfileSlope.TO_TIP, LeadSlope.FACE_WIDTH, LeadSign.DIN, SectorPitch.RANGE);

    public static final Conventions AS_MEASURED = new Conventions(
            Filter.NONE,
            false,
            false,
            ProfileSlope.EVALUATION_RANGE,
            LeadSlope.FACE_WIDTH,
            LeadSign.DIN,
            SectorPitch.END_TO_END);

    /** With form about the design curve, crowning over the evaluation range, and the standard's cutoffs. */
    public Conventions(
            Filter filter,
            boolean profilePlusMaterial,
            boolean leadPlusMaterial,
            ProfileSlope profileSlope,
            LeadSlope leadSlope,
            LeadSign leadSign,
            SectorPitch sectorPitch) {
        this(
                filter,
                profilePlusMaterial,
                leadPlusMaterial,
                profileSlope,
                leadSlope,
                leadSign,
                sectorPitch,
                FormReference.DESIGN,
                LeadSlope.EVALUATION_RANGE,
                null,
                null);
    }

    /** What ffa and ffb are taken about. */
    public enum FormReference implements Coded {
        /** The design curve, tilted to fit: a wrong amount of crowning is form deviation. */
        DESIGN,
        /** The fitted parabola: crowning is judged by Ca and Cb alone. */
        FITTED_PARABOLA
    }

    public enum Filter implements Coded {
        NONE,
        GAUSSIAN
    }

    /** The length to which fHa refers. */
    public enum ProfileSlope implements Coded {
        EVALUATION_RANGE,
        TO_TIP
    }

    /** The length to which fHb refers. */
    public enum LeadSlope implements Coded {
        EVALUATION_RANGE,
        FACE_WIDTH
    }

    /** When fHb is positive. */
    public enum LeadSign implements Coded {
        /** The helix angle is larger than designed: as {@link #VDI} on spur and external right-hand gears. */
        DIN,
        /** The flank turns to the right hand: the material's slope on the left flank, minus that on the right. */
        VDI,
        /** Opposite to {@link #VDI}. */
        REVERSED_VDI,
        /** Material increases away from the datum face, on either flank. */
        MATERIAL,
        /** Opposite to {@link #MATERIAL}. */
        REVERSED_MATERIAL;

        /** +1 or −1: what turns the material's slope along the face into the sign of fHb. */
        public int factor(Flank flank, GearGeometry gear) {
            int vdi = flank == Flank.LEFT ? 1 : -1;
            // Seen with its tip up, an internal tooth leans to the other side than an external one of the same hand.
            boolean leansBack = gear.helixAngle() != 0 && (gear.helixAngle() < 0) != gear.internal();
            return switch (this) {
                case DIN -> leansBack ? -vdi : vdi;
                case VDI -> vdi;
                case REVERSED_VDI -> -vdi;
                case MATERIAL -> 1;
                case REVERSED_MATERIAL -> -1;
            };
        }
    }

    /** How Fpz/8 is taken from a window of the index curve. */
    public enum SectorPitch implements Coded {
        RANGE,
        END_TO_END
    }
}
