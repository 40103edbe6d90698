package io.geartrace.model;

/** Unit names as they stand in JSON. Lengths are mm and deviations µm everywhere inside the program. */
public final class Units {
    public static final String MICROMETRE = "um";
    public static final String MILLIMETRE = "mm";
    public static final String DEGREE = "deg";
    public static final double MM_PER_INCH = 25.4;

    private Units() {}

    /** The unit as people write it. */
    public static String label(String unit) {
        return switch (unit) {
            case MICROMETRE -> "µm";
            case DEGREE -> "°";
            default -> unit;
        };
    }
}
