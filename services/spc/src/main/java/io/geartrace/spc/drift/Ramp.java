package io.geartrace.spc.drift;

/**
 * A least-squares fit of "level, then changing steadily for the last {@code age} points".
 *
 * @param level the fitted value at the newest point
 * @param explained the sum of squares that the ramp explains
 * @param sigma the scatter about the fit
 */
record Ramp(
        int age, double level, double slope, double levelError, double slopeError, double explained, double sigma) {}
