package io.geartrace.metrology.trace;

import io.geartrace.model.inspection.TraceKind;

/** The names of the same quantities on a profile and on a lead. */
public record TraceSymbols(String total, String form, String slope, String crowning, String margin, String hollow) {
    public static final TraceSymbols PROFILE = new TraceSymbols("Fa", "ffa", "fHa", "Ca", "Ka", "Ha");
    public static final TraceSymbols LEAD = new TraceSymbols("Fb", "ffb", "fHb", "Cb", "Kb", "Hb");

    public static TraceSymbols of(TraceKind kind) {
        return kind == TraceKind.PROFILE ? PROFILE : LEAD;
    }
}
