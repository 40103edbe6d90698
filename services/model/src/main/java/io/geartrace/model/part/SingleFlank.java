package io.geartrace.model.part;

import io.geartrace.model.InputException;

/** The class for single-flank rolling, with the figure of the mesh that each edition's formula needs. */
public sealed interface SingleFlank {
    int grade();

    /** Annex F of ISO 1328-1:2013, whose band lies about the transmission error that the gear is designed to have, in µm. */
    record Iso2013(int grade, double designValue) implements SingleFlank {
        public Iso2013 {
            if (grade < 1 || grade > 11 || !(designValue >= 0)) {
                throw new InputException("the class must lie between 1 and 11, and the design value must be 0 or more");
            }
        }
    }

    /** ISO 1328-1:1995, with the total contact ratio εγ against the master. */
    record Iso1995(int grade, double contactRatio) implements SingleFlank {
        public Iso1995 {
            if (grade < 0 || grade > 12 || !(contactRatio >= 1)) {
                throw new InputException(
                        "the class must lie between 0 and 12, and the contact ratio must be 1 or more");
            }
        }
    }
}
