package io.geartrace.formats.sheet;

import io.geartrace.formats.text.Spelling;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys above a trace sheet's table. A key is spelt as its constant, in any case. */
public enum SheetKey {
    SHEET_VERSION,
    ROWS,
    KIND,
    UNITS,

    PART,
    SERIAL,
    MEASURED_AT,
    MACHINE,
    TOOL,
    LOT,
    OPERATOR,
    TESTER,
    SIMULATED,

    MODULE,
    DIAMETRAL_PITCH,
    PRESSURE_ANGLE,

    TEETH,
    HELIX_ANGLE,
    PROFILE_SHIFT,
    FACE_WIDTH,
    TIP_DIAMETER,
    ROOT_DIAMETER,
    INTERNAL,

    STARTS,
    GASHES,
    HOB_DIAMETER,
    HAND,
    GASH_LEAD,
    CONTACT_LENGTH,
    SHARPENINGS,

    CONVENTION,
    STANDARD,
    CLASS,
    PROFILE_FROM,
    PROFILE_TO,
    TIP_RELIEF_FROM,
    TIP_RELIEF_TO,
    ROOT_RELIEF_FROM,
    ROOT_RELIEF_TO,
    LEAD_FROM,
    LEAD_TO,
    INDEX_DIAMETER,
    BALL_DIAMETER,
    SPAN_TEETH,
    MEASURED_SPAN,
    MEASURED_OVER_BALLS;

    private static final Map<String, SheetKey> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(key -> Spelling.fold(key.name()), key -> key));

    public static Optional<SheetKey> find(String name) {
        return Optional.ofNullable(BY_NAME.get(Spelling.fold(name)));
    }

    /** The key that a word is most likely a slip for. */
    static Optional<String> nearest(String word) {
        return Spelling.nearest(
                word, Stream.of(values()).map(SheetKey::spelling).toList());
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
