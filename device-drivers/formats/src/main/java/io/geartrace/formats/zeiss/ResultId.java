package io.geartrace.formats.zeiss;

import io.geartrace.formats.text.Numbers;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Symbols;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the id of a result says: {@code Angular profile error (fHa) (-3.50; 13; Right-Drive)}.
 *
 * @param symbol ours where there is one, else GEAR PRO's, else the whole id
 * @param place the height of a profile, or the diameter of a lead, where the result is of a trace
 * @param pitchHeight where pitch was measured, which is the middle height
 * @param length whether the value is known to be a length
 */
record ResultId(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable Double place,
        @Nullable Double pitchHeight,
        boolean length) {

    private static final Pattern SHAPE = Pattern.compile("\\(([A-Za-z][\\w/]{0,11})\\)(?: *+\\(([^()]*+)\\))?$");
    private static final Pattern OF_TRACE =
            Pattern.compile("([^;]++); *+(\\d{1,4}); *+(?:Left|Right).*", Pattern.CASE_INSENSITIVE);
    private static final Pattern OF_PITCH = Pattern.compile("pos: *+\\S++ ++([^;]++);.*");
    private static final Map<String, String> OURS = Map.of(
            "Ch",
            "Ca",
            "varfHa",
            "fHa" + Symbols.VARIATION,
            "varFHb",
            "fHb" + Symbols.VARIATION,
            "varfHb",
            "fHb" + Symbols.VARIATION,
            "dk",
            "da",
            "Fpz/8",
            "Fpz8");

    /** Tooth thickness and its allowance. Whether they are normal or transverse is unknown, so they keep their names. */
    private static final Set<String> OTHER_LENGTHS = Set.of("Ss", "As");

    /** The numbers in {@code (PID: 7)}, {@code (-3.500; 8)} and {@code Left-Coast 7} are not teeth. */
    static ResultId of(String id) {
        Matcher shape = SHAPE.matcher(id);
        if (!shape.find()) {
            return new ResultId(id, null, null, null, null, false);
        }
        String symbol = OURS.getOrDefault(shape.group(1), shape.group(1));
        String where = Objects.requireNonNullElse(shape.group(2), "");
        String words = where.toLowerCase(Locale.ROOT);
        Matcher trace = OF_TRACE.matcher(where);
        Matcher pitch = OF_PITCH.matcher(where);
        return new ResultId(
                symbol,
                words.contains("left") ? Flank.LEFT : words.contains("right") ? Flank.RIGHT : null,
                trace.matches() ? Integer.valueOf(trace.group(2)) : null,
                trace.matches() ? number(trace.group(1)) : null,
                pitch.matches() ? number(pitch.group(1)) : null,
                OTHER_LENGTHS.contains(symbol) || Symbols.find(symbol).isPresent());
    }

    boolean isOfLead() {
        return symbol.endsWith("b");
    }

    private static @Nullable Double number(String text) {
        double value = Numbers.scan(text.strip().replace(',', '.'));
        return Double.isNaN(value) ? null : value;
    }
}
