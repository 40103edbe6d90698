package io.geartrace.simulator.hob;

/** A physical cause of hob error. Each constant names the unit of its amount. */
public enum HobFault {
    /** µm by which the thread's axis lies off the bore's. */
    ECCENTRICITY,
    /** µm of axial swing, either way, at the reference cylinder, from a tilted axis. */
    WOBBLE,
    /** µm of scatter (one standard deviation) in the indexing of the sharpening machine. */
    GASH_SPACING,
    /** Degrees by which the cutting faces lean off their design; positive leaves material at the tip. */
    RAKE,
    /** µm per 100 mm by which the cutting faces run off their design along the axis. */
    GASH_LEAD,
    /** µm per turn by which the thread's lead is too long. */
    THREAD_LEAD,
    /** Minutes of arc by which the ground pressure angle is too large. */
    PRESSURE_ANGLE,
    /** µm by which the edges bulge at the reference cylinder, against one module above and below it. */
    EDGE_BULGE,
    /** µm by which the teeth are too thin. */
    THIN_TEETH,
    /** µm of scatter (one standard deviation) from edge to edge, left by relief grinding. */
    EDGE_SCATTER,
    /** µm of scatter (one standard deviation) in each reading. */
    PROBE_NOISE
}
