package io.geartrace.model.inspection;

import io.geartrace.model.Coded;

/**
 * The choices on which testers differ.
 *
 * @param profilePlusMaterial whether plus material outside the range counts in Fa and ffa
 * @param leadPlusMaterial whether plus material outside the range counts in Fb and ffb
 */
public record Conventions(
        Filter filter,
        boolean profilePlusMaterial,
        boolean leadPlusMaterial,
        ProfileSlope profileSlope,
        LeadSlope leadSlope,
        LeadSign leadSign,
        SectorPitch sectorPitch) {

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
        /** The helix angle is larger than designed: as {@link #VDI} on spur and right-hand gears, opposite on left-hand ones. */
        DIN,
        /** The flank turns to the right hand: the material's slope on the left flank, minus that on the right. */
        VDI,
        /** Opposite to {@link #VDI}. */
        REVERSED_VDI,
        /** Material increases away from the datum face, on either flank. */
        MATERIAL,
        /** Opposite to {@link #MATERIAL}. */
        REVERSED_MATERIAL
    }

    /** How Fpz/8 is taken from a window of the index curve. */
    public enum SectorPitch implements Coded {
        RANGE,
        END_TO_END
    }
}
