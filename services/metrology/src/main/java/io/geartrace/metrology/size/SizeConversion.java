package io.geartrace.metrology.size;

import io.geartrace.model.Decimals;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.part.Gauging;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the size that was measured into the tooth thickness, and into the other sizes that a part has limits for. */
public final class SizeConversion {
    private static final List<String> SIZES = List.of("MdK", "MdR", "Wk", "sn");

    private SizeConversion() {}

    /** The sizes that {@code values} lacks. {@code measuredWith} made the values; {@code drawing} belongs to the limits. */
    public static List<Characteristic> missing(
            List<Characteristic> values,
            GearGeometry gear,
            Gauging measuredWith,
            Gauging drawing,
            Set<String> limited) {
        List<Characteristic> sizes = values.stream()
                .filter(c -> SIZES.contains(c.symbol())
                        && c.value() != null
                        && c.unit().equals(Units.MILLIMETRE))
                .toList();
        for (Characteristic size : sizes) {
            ToothSize tooth = toothSize(size, gear, measuredWith);
            if (tooth != null && tooth.possible()) {
                List<Characteristic> converted = new ArrayList<>();
                for (String symbol : SIZES) {
                    boolean wanted = (symbol.equals("sn") || limited.contains(symbol))
                            && values.stream().noneMatch(c -> c.symbol().equals(symbol));
                    if (wanted) {
                        converted.add(converted(symbol, tooth, drawing, size.symbol()));
                    }
                }
                return converted;
            }
        }
        return List.of();
    }

    /** A size measured with another ball or span than the drawing's, as the drawing's gauging would find it. */
    public static Characteristic regauged(
            Characteristic size, GearGeometry gear, Gauging measuredWith, Gauging drawing) {
        String symbol = Symbols.sizeOf(size.symbol());
        boolean differs = switch (symbol) {
            case "MdK" -> !Objects.equals(measuredWith.ballDiameter(), drawing.ballDiameter());
            case "Wk" -> !Objects.equals(measuredWith.spanTeeth(), drawing.spanTeeth());
            default -> false;
        };
        ToothSize tooth = differs && size.unit().equals(Units.MILLIMETRE) ? toothSize(size, gear, measuredWith) : null;
        if (tooth == null) {
            return size;
        }
        Characteristic converted = converted(
                symbol,
                tooth,
                drawing,
                Decimals.upTo(Objects.requireNonNull(size.value()), 4) + " mm, measured with another ball or span");
        return Characteristic.of(
                        size.symbol(), size.nature(), size.flank(), size.tooth(), converted.value(), size.unit())
                .withNote(converted.note());
    }

    private static @Nullable ToothSize toothSize(Characteristic size, GearGeometry gear, Gauging with) {
        if (size.value() == null) {
            return null;
        }
        try {
            return switch (Symbols.sizeOf(size.symbol())) {
                case "MdK" ->
                    with.ballDiameter() == null
                            ? null
                            : ToothSize.ofDimension(gear, ToothSize.Gauge.BALLS, with.ballDiameter(), size.value());
                case "MdR" ->
                    with.pinDiameter() == null
                            ? null
                            : ToothSize.ofDimension(gear, ToothSize.Gauge.PINS, with.pinDiameter(), size.value());
                case "Wk" -> with.spanTeeth() == null ? null : ToothSize.ofSpan(gear, with.spanTeeth(), size.value());
                default -> new ToothSize(gear, size.value());
            };
        } catch (InputException impossible) {
            // The reading itself stays, and is judged by its limits.
            return null;
        }
    }

    private static Characteristic converted(String symbol, ToothSize tooth, Gauging with, String origin) {
        try {
            double value = switch (symbol) {
                case "MdK" -> tooth.dimension(ToothSize.Gauge.BALLS, stated(with.ballDiameter(), "ball diameter"));
                case "MdR" -> tooth.dimension(ToothSize.Gauge.PINS, stated(with.pinDiameter(), "pin diameter"));
                case "Wk" -> tooth.span(stated(with.spanTeeth(), "number of teeth spanned"));
                default -> tooth.thickness();
            };
            return Symbols.value(symbol, null, null, value).withNote("converted from " + origin);
        } catch (InputException e) {
            return Symbols.value(symbol, null, null, Double.NaN).withNote(e.getMessage());
        }
    }

    private static <T> T stated(@Nullable T value, String what) {
        if (value == null) {
            throw new InputException("the part states no " + what);
        }
        return value;
    }
}
