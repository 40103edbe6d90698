package io.geartrace.model.evaluation;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The quantities that GearTrace knows, by their ASCII symbols. A suffix makes a figure over teeth of any of them:
 * {@code m} the mean, {@code v} the variation, {@code min} and {@code max}.
 */
public final class Symbols {
    /** What a symbol stands for. */
    public record Quantity(String symbol, String greek, String name, Nature nature, String unit) {}

    public static final String MEAN = "m";
    public static final String VARIATION = "v";

    private static final String TABLE = """
            Fa|Fα|magnitude|um|Total profile deviation
            ffa|ffα|magnitude|um|Profile form deviation
            fHa|fHα|signed|um|Profile slope deviation
            Ca|Cα|signed|um|Profile crowning
            fKo|fKo|signed|um|Tip relief
            LKo|LKo|signed|mm|Length of tip relief
            fFu|fFu|signed|um|Root relief
            LFu|LFu|signed|mm|Length of root relief
            Ka|Kα|margin|um|Profile K-chart margin
            Ha|Hα|magnitude|um|Profile hollow
            Fb|Fβ|magnitude|um|Total helix deviation
            ffb|ffβ|magnitude|um|Helix form deviation
            fHb|fHβ|signed|um|Helix slope deviation
            Cb|Cβ|signed|um|Lead crowning
            fE1|fE1|signed|um|End relief at the datum face
            LE1|LE1|signed|mm|Length of end relief at the datum face
            fE2|fE2|signed|um|End relief at the far face
            LE2|LE2|signed|mm|Length of end relief at the far face
            Kb|Kβ|margin|um|Lead K-chart margin
            Hb|Hβ|magnitude|um|Lead hollow
            fp|fp|magnitude|um|Single pitch deviation
            fu|fu|magnitude|um|Adjacent pitch difference
            Rp|Rp|magnitude|um|Range of single pitch deviations
            Fp|Fp|magnitude|um|Total cumulative pitch deviation
            Fpz8|Fpz/8|magnitude|um|Sector pitch deviation
            Fr|Fr|magnitude|um|Runout
            Rs|Rs|magnitude|um|Tooth thickness variation
            ecc|ecc|magnitude|um|Eccentricity
            eccAngle|ecc∠|derived|deg|Direction of eccentricity from tooth 1
            eccr|ecc,r|derived|um|Eccentricity, as runout shows it
            wob|wob|magnitude|um|Wobble, as amplitude of helix slope
            Fpc|Fp,c|derived|um|Total cumulative pitch deviation without eccentricity
            Frc|Fr,c|derived|um|Runout without eccentricity
            fHac|fHα,c|derived|um|Profile slope deviation without eccentricity
            fHbc|fHβ,c|derived|um|Helix slope deviation without wobble
            MdK|MdK|signed|mm|Dimension over balls
            MdR|MdR|signed|mm|Dimension over pins
            Wk|Wk|signed|mm|Span
            sn|sn|signed|mm|Normal tooth thickness
            da|da|signed|mm|Tip diameter
            df|df|signed|mm|Root diameter
            Sb|Sβ|signed|um|Helix twist
            Sa|Sα|signed|um|Profile twist
            FT|FT|magnitude|um|Total flank surface deviation
            fTj|fTj|magnitude|um|Misfit of traces at their crossings
            Wza|Wzα|magnitude|um|Profile waviness, mesh order
            Wga|Wgα|magnitude|um|Profile waviness, highest ghost order
            Kwa|Kwα|margin|um|Profile waviness margin
            Wzb|Wzβ|magnitude|um|Lead waviness, mesh order
            Wgb|Wgβ|magnitude|um|Lead waviness, highest ghost order
            Kwb|Kwβ|margin|um|Lead waviness margin
            Fid|F″i|magnitude|um|Total radial composite deviation
            fid|f″i|magnitude|um|Tooth-to-tooth radial composite deviation
            Frd|F″r|magnitude|um|Runout in double-flank rolling
            hNd|h″N|magnitude|um|Highest nick in double-flank rolling
            Fis|F′i|magnitude|um|Total single-flank composite deviation
            fis|f′i|magnitude|um|Tooth-to-tooth single-flank composite deviation
            fls|f′l|magnitude|um|Long wave of the transmission error
            fks|f′k|magnitude|um|Short wave of the transmission error
            Wzs|W′z|magnitude|um|Transmission error, mesh order
            hW|hW|magnitude|um|Depth of wear
            fe|fe|magnitude|um|Line of action, edge to edge
            Fe|Fe|magnitude|um|Line of action in a contact region
            fHF|fHF|magnitude|um|Lead, edge to edge
            FHF|FHF|magnitude|um|Lead in one turn
            FHF3|FHF3|magnitude|um|Lead in three turns
            FfS|FfS|magnitude|um|Cutting-edge profile
            frp|frp|magnitude|um|Hub radial runout
            fpa|fpa|magnitude|um|Hub face runout
            frk|frk|magnitude|um|Tip runout
            ftN|ftN|magnitude|um|Single gash pitch
            fuN|fuN|magnitude|um|Gash pitch jump
            FtN|FtN|magnitude|um|Cumulative gash pitch
            fHN|fHN|magnitude|um|Gash lead per 100 mm
            FfN|FfN|magnitude|um|Cutting-face rake and form
            fs|fs|signed|um|Hob tooth thickness
            """;

    private static final Map<String, Quantity> LISTED = listed();
    private static final Map<String, String> SUFFIXES =
            Map.of(MEAN, "mean", VARIATION, "variation", "min", "least", "max", "largest");
    private static final List<String> SIZE_SUFFIXES = List.of(MEAN, "min", "max");
    private static final Map<String, Double> MICROMETRES =
            Map.of(Units.MICROMETRE, 1.0, Units.MILLIMETRE, 1000.0, "in", 25400.0, "inch", 25400.0);

    private Symbols() {}

    public static Optional<Quantity> find(String symbol) {
        Quantity listed = LISTED.get(symbol);
        if (listed != null) {
            return Optional.of(listed);
        }
        for (var suffix : SUFFIXES.entrySet()) {
            String ending = suffix.getKey();
            Quantity base =
                    symbol.endsWith(ending) ? LISTED.get(symbol.substring(0, symbol.length() - ending.length())) : null;
            if (base != null) {
                String greek = ending.equals(VARIATION)
                        ? "V" + base.greek()
                        : base.greek() + (ending.equals(MEAN) ? ending : " " + ending);
                return Optional.of(new Quantity(
                        symbol, greek, base.name() + ", " + suffix.getValue(), Nature.DERIVED, base.unit()));
            }
        }
        return Optional.empty();
    }

    /** The listed quantities in the order of a report, without the figures over teeth. */
    public static List<Quantity> all() {
        return List.copyOf(LISTED.values());
    }

    /** The size of which a symbol is the mean, least or largest, and whose limits it shares: Wk for Wkmin. Else the symbol. */
    public static String sizeOf(String symbol) {
        for (String suffix : SIZE_SUFFIXES) {
            Quantity base =
                    symbol.endsWith(suffix) ? LISTED.get(symbol.substring(0, symbol.length() - suffix.length())) : null;
            if (base != null && base.unit().equals(Units.MILLIMETRE)) {
                return base.symbol();
            }
        }
        return symbol;
    }

    /** The quantity in words; a file's own name for one stays as it is. */
    public static String name(String symbol) {
        return find(symbol).map(Quantity::name).orElse(symbol);
    }

    /** The symbol as standards print it: fHα for fHa. */
    public static String greek(String symbol) {
        return find(symbol).map(Quantity::greek).orElse(symbol);
    }

    /** A value of a known symbol, not judged yet. NaN stands for a value that could not be found. */
    public static Characteristic value(String symbol, @Nullable Flank flank, @Nullable Integer tooth, double value) {
        Quantity quantity = find(symbol).orElseThrow(() -> new IllegalArgumentException("unknown symbol " + symbol));
        return Characteristic.of(
                symbol, quantity.nature(), flank, tooth, Double.isFinite(value) ? value + 0.0 : null, quantity.unit());
    }

    /** What a single tolerance means for a symbol: ± for one with a sign, a least value for a margin, else a greatest. */
    public static Limits limits(String symbol, double tolerance) {
        String base = symbol.endsWith(MEAN) && !LISTED.containsKey(symbol)
                ? symbol.substring(0, symbol.length() - 1)
                : symbol;
        if (base.equals("fs")) {
            return new Limits(-tolerance, 0.0);
        }
        return switch (find(base).map(Quantity::nature).orElse(Nature.MAGNITUDE)) {
            case SIGNED -> Limits.plusMinus(tolerance);
            case MARGIN -> Limits.atLeast(tolerance);
            case MAGNITUDE, DERIVED ->
                base.startsWith("fH") && base.endsWith("c") ? Limits.plusMinus(tolerance) : Limits.atMost(tolerance);
        };
    }

    /** What turns a number in one unit into a number in another, if they are the same or both lengths. */
    public static OptionalDouble factor(String from, String to) {
        if (from.equals(to)) {
            return OptionalDouble.of(1);
        }
        Double source = MICROMETRES.get(from);
        Double target = MICROMETRES.get(to);
        return source == null || target == null ? OptionalDouble.empty() : OptionalDouble.of(source / target);
    }

    private static Map<String, Quantity> listed() {
        Map<String, Quantity> quantities = new LinkedHashMap<>();
        for (String line : TABLE.lines().toList()) {
            String[] cells = line.split("\\|", -1);
            quantities.put(
                    cells[0],
                    new Quantity(
                            cells[0], cells[1], cells[4], Nature.valueOf(cells[2].toUpperCase(Locale.ROOT)), cells[3]));
        }
        return quantities;
    }
}
