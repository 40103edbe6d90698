package io.geartrace.charts.display;

import io.geartrace.model.Coded;

/** The units that people see. Inside, lengths are mm and deviations µm. */
public enum UnitSystem implements Coded {
    METRIC,
    /** Lengths in inches, and deviations in ten-thousandths of an inch. */
    INCH
}
