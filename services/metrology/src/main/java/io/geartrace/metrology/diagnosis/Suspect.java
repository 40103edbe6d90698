package io.geartrace.metrology.diagnosis;

import io.geartrace.model.Decimals;
import io.geartrace.model.evaluation.Finding;

/**
 * A finding and its weight.
 *
 * @param share of the tolerance that its effect uses up
 */
record Suspect(Finding finding, double share) {
    /** A cause is named once it alone uses this share of a tolerance. */
    static final double MATTERS = 0.5;

    static Suspect of(Cause cause, double effect, double tolerance, String summary, String evidence, String advice) {
        return new Suspect(
                new Finding(cause.code(), summary, evidence, Math.abs(effect), advice), Math.abs(effect) / tolerance);
    }

    boolean is(Cause cause) {
        return finding.cause().equals(cause.code());
    }

    static String um(double micrometres) {
        return Decimals.fixed(micrometres, 1) + " µm";
    }

    static String signedUm(double micrometres) {
        return (micrometres >= 0.05 ? "+" : "") + um(micrometres);
    }
}
