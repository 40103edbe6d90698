package io.geartrace.formats.aqdef;

import io.geartrace.formats.text.Numbers;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Symbols;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of a characteristic, which is all that AQDEF has to carry flank, tooth and place: {@code fHa left tooth 44 at 7.5}. */
record Label(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable Double at) {
    /** K2009. Crowning has three codes, and which is which is unknown. */
    private static final Map<String, Integer> QUANTITY_CODES = Map.ofEntries(
            Map.entry("sn", 211),
            Map.entry("Rs", 215),
            Map.entry("Wk", 216),
            Map.entry("fp", 601),
            Map.entry("fu", 602),
            Map.entry("Fp", 604),
            Map.entry("Rp", 606),
            Map.entry("da", 610),
            Map.entry("df", 612),
            Map.entry("Fb", 620),
            Map.entry("ffb", 621),
            Map.entry("Fa", 630),
            Map.entry("ffa", 631),
            Map.entry("fHa", 632),
            Map.entry("fKo", 640),
            Map.entry("fHb", 651),
            Map.entry("Fr", 660),
            Map.entry("ecc", 661),
            Map.entry("Fid", 670),
            Map.entry("fid", 671),
            Map.entry("MdK", 673),
            Map.entry("MdR", 674));

    private static final int LONGEST = 200;
    private static final Pattern OURS = Pattern.compile(
            "(.+?)(?: (left|right))?(?: tooth (\\d{1,5}))?(?: at (-?\\d{1,9}(?:\\.\\d++)?))?(?: #\\d++)?",
            Pattern.DOTALL);
    private static final Pattern LEFT = Pattern.compile("(?<!\\p{L})(?:(?i:left|links|li)|LF?)(?!\\p{L})");
    private static final Pattern RIGHT = Pattern.compile("(?<!\\p{L})(?:(?i:right|rechts|re)|RF?)(?!\\p{L})");
    private static final Pattern TOOTH = Pattern.compile("(?i:tooth|zahn)\\W{0,3}(\\d{1,4})\\b|_(\\d{1,4})[LR]$");

    /** Our own spelling is read back exactly. Another writer's gear characteristic is known by its K2009 code. */
    static Label read(String name, int quantityCode) {
        Matcher ours = OURS.matcher(name);
        if (name.length() > LONGEST || !ours.matches()) {
            return new Label(name, null, null, null);
        }
        Optional<String> coded = QUANTITY_CODES.entrySet().stream()
                .filter(entry -> entry.getValue() == quantityCode)
                .map(Map.Entry::getKey)
                .findFirst();
        if (coded.isEmpty() || Symbols.find(ours.group(1)).isPresent()) {
            return new Label(
                    ours.group(1),
                    ours.group(2) == null ? null : Coded.parse(Flank.class, ours.group(2), "flank"),
                    ours.group(3) == null ? null : Integer.valueOf(ours.group(3)),
                    ours.group(4) == null ? null : Double.valueOf(ours.group(4)));
        }
        // A mean or a variation has the code of its quantity.
        String first = name.replaceFirst("[^A-Za-z0-9].*", "");
        boolean left = LEFT.matcher(name).find();
        Matcher tooth = TOOTH.matcher(name);
        return new Label(
                first.startsWith(coded.get()) && Symbols.find(first).isPresent() ? first : coded.get(),
                left == RIGHT.matcher(name).find() ? null : left ? Flank.LEFT : Flank.RIGHT,
                tooth.find() ? Integer.valueOf(Objects.requireNonNullElse(tooth.group(1), tooth.group(2))) : null,
                null);
    }

    @Nullable
    Integer quantityCode() {
        return QUANTITY_CODES.get(symbol);
    }

    /** The spelling for the nth characteristic of this label in a part, counted from 1. */
    String spell(int occurrence) {
        return symbol
                + (flank == null ? "" : " " + flank.code())
                + (tooth == null ? "" : " tooth " + tooth)
                + (at == null ? "" : " at " + Numbers.plain(at))
                + (occurrence > 1 ? " #" + occurrence : "");
    }
}
