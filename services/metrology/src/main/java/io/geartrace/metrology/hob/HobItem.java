package io.geartrace.metrology.hob;

import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.inspection.TraceKind;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is inspected on a hob, in the order of a certificate. All are in µm. */
public enum HobItem {
    ACTION_EDGE_TO_EDGE("fe", TraceKind.LINE_OF_ACTION),
    ACTION_CONTACT_REGION("Fe", TraceKind.LINE_OF_ACTION),
    LEAD_EDGE_TO_EDGE("fHF", TraceKind.HOB_LEAD),
    LEAD_ONE_TURN("FHF", TraceKind.HOB_LEAD),
    LEAD_THREE_TURNS("FHF3", TraceKind.HOB_LEAD),
    EDGE_PROFILE("FfS", TraceKind.EDGE_PROFILE),
    HUB_RUNOUT("frp", TraceKind.HUB_RUNOUT),
    FACE_RUNOUT("fpa", TraceKind.FACE_RUNOUT),
    TIP_RUNOUT("frk", TraceKind.TIP_RUNOUT),
    GASH_PITCH("ftN", TraceKind.GASH_INDEX),
    GASH_PITCH_JUMP("fuN", TraceKind.GASH_INDEX),
    GASH_PITCH_TOTAL("FtN", TraceKind.GASH_INDEX),
    GASH_LEAD("fHN", TraceKind.GASH_LEAD),
    RAKE("FfN", TraceKind.RAKE),
    TOOTH_THICKNESS("fs", TraceKind.TOOTH_THICKNESS);

    private final String symbol;
    private final TraceKind trace;

    HobItem(String symbol, TraceKind trace) {
        this.symbol = symbol;
        this.trace = trace;
    }

    public static HobItem of(Characteristic characteristic) {
        return Stream.of(values())
                .filter(item -> item.symbol.equals(characteristic.symbol()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(characteristic.symbol() + " is no symbol of a hob"));
    }

    /** Whether a standard or a plant's table is one for hobs. */
    public static boolean limitedBy(Standard standard) {
        return Stream.of(values()).anyMatch(item -> standard.symbols().contains(item.symbol));
    }

    public String symbol() {
        return symbol;
    }

    TraceKind trace() {
        return trace;
    }

    /** Whether it is an element test rather than one of the line of action. */
    boolean element() {
        return trace != TraceKind.LINE_OF_ACTION;
    }

    Characteristic value(@Nullable Flank flank, int tooth, @Nullable Double value) {
        Nature nature = this == TOOTH_THICKNESS ? Nature.SIGNED : Nature.MAGNITUDE;
        return Characteristic.of(symbol, nature, flank, tooth > 0 ? tooth : null, value, Units.MICROMETRE);
    }
}
