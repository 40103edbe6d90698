package io.geartrace.model.part;

import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;

/** A stretch of a flank as a drawing states it. */
public record Zone(Axis axis, Range stated) {
    /** The stretch in a trace's positions. */
    public Range on(GearGeometry gear) {
        return new Range(axis.position(stated.from(), gear), axis.position(stated.to(), gear));
    }
}
