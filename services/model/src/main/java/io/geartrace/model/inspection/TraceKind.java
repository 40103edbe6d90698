package io.geartrace.model.inspection;

import io.geartrace.model.Coded;

/** What a trace runs along. The code is the trace's name in a trace sheet. Deviations are µm, plus material positive. */
public enum TraceKind implements Coded {
    /** Position: roll length in mm. */
    PROFILE,
    /** Position: mm from the datum face. */
    LEAD,
    /** One trace per flank. Position: tooth number. Deviation: cumulative position deviation. */
    INDEX,
    /** One trace per gear. Position: number of the tooth space. Deviation: radial position of a ball in it. */
    RUNOUT,
    /** Position: degrees of rotation. Deviation: change of centre distance. */
    DOUBLE_FLANK,
    /** Position: degrees of rotation. Deviation: transmission error at the reference circle. */
    SINGLE_FLANK,
    /** One point per cutting edge; the tooth is the start. Position: mm along the line. */
    LINE_OF_ACTION,
    /** One point per cutting edge; the tooth is the start. Position: turns. */
    HOB_LEAD,
    /** Along one cutting edge. Position: mm of height above the reference cylinder. */
    EDGE_PROFILE,
    /** Radial runout of a proof collar; the tooth is the hub, 1 or 2. Position: degrees. */
    HUB_RUNOUT,
    /** Axial runout of a hub face; the tooth is the hub, 1 or 2. Position: degrees. */
    FACE_RUNOUT,
    /** One point per cutting tooth. Position: turns. */
    TIP_RUNOUT,
    /** Position: gash number. Deviation: cumulative position deviation of the cutting face. */
    GASH_INDEX,
    /** Along a cutting face; the tooth is the gash. Position: mm along the axis. */
    GASH_LEAD,
    /** Down a cutting face; the tooth is the gash. Position: mm of height above the reference cylinder. */
    RAKE,
    /** One point per measured cutting tooth. Position: turns. Deviation: thickness less nominal. */
    TOOTH_THICKNESS
}
