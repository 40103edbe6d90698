package io.geartrace.formats.klingelnberg;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.TraceKind;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Where the tester scanned and evaluated, from codes 40 to 69: roll length for profiles, face position for leads. */
record Paths(CodedHeader codes, GearGeometry gear) {
    /** Diameters and lengths are printed to 0.001 mm. */
    private static final double ROUNDING = 0.0006;

    /** The place of each point. Profiles step evenly in roll length, although the header gives diameters. */
    double[] positions(TraceKind kind, Flank flank, int count) {
        boolean profile = kind == TraceKind.PROFILE;
        double from = profile ? roll(41, flank) : codes.number(61, flank);
        double to = profile ? roll(44, flank) : codes.number(64, flank);
        if (Math.abs(to - from) < ROUNDING || (profile && to < from != gear.internal())) {
            throw codes.fault(profile ? 44 : 64, "ends the scan at or before its start");
        }
        double[] positions = new double[count];
        for (int i = 0; i < count; i++) {
            positions[i] = from + (to - from) * i / (count - 1);
        }
        return positions;
    }

    Ranges ranges(Flank flank) {
        Range profile = range(42, 43, code -> roll(code, flank));
        Range relief =
                codes.size(431) == null || codes.size(432) == null ? null : range(431, 432, code -> roll(code, flank));
        if (profile != null) {
            checkLength(profile, relief, flank);
        }
        return new Ranges(profile, relief, null, range(62, 63, code -> codes.number(code, flank)));
    }

    /** A place on the flank as the trace heads print it: roll length for codes 46 to 49, else a height. */
    @Nullable
    Double place(int code, Flank flank) {
        if (!codes.has(code) || codes.value(code).isEmpty()) {
            return null;
        }
        return rounded(code < 60 ? roll(code, flank) : codes.number(code, flank));
    }

    static double rounded(double place) {
        return Math.rint(place * 1000) / 1000;
    }

    private @Nullable Range range(int fromCode, int toCode, ToDoubleFunction<Integer> value) {
        if (!codes.has(fromCode) && !codes.has(toCode)) {
            return null;
        }
        double from = value.applyAsDouble(fromCode);
        double to = value.applyAsDouble(toCode);
        return from == to ? null : new Range(Math.min(from, to), Math.max(from, to));
    }

    private double roll(int code, Flank flank) {
        String mode = codes.words(40);
        if (!mode.contains("durchm")
                && !mode.contains("diam")
                && mode.matches(".*(lzweg|lzl|winkel|roll|angle|radius).*")) {
            throw codes.fault(40, "gives the profile range in something other than diameters, which is not read");
        }
        double diameter = Math.abs(codes.number(code, flank));
        if (diameter < gear.baseDiameter() - ROUNDING) {
            throw codes.fault(
                    code,
                    String.format(
                            Locale.ROOT,
                            "puts a diameter of %.3f mm inside the base circle (%.3f mm): it or the gear data is garbled",
                            diameter,
                            gear.baseDiameter()));
        }
        return gear.rollLength(Math.max(diameter, gear.baseDiameter()));
    }

    /**
     * The tester prints the roll length of its range twice: in code 45, where tip relief counts too, and as the reference
     * length of fHa. Both depend on module, teeth, angles and range, so a wrong digit in any of them shows here.
     */
    private void checkLength(Range profile, @Nullable Range relief, Flank flank) {
        if (codes.size(45) == null) {
            return;
        }
        double stated = Math.abs(codes.number(45, flank));
        double withRelief = relief == null
                ? profile.length()
                : Math.max(profile.to(), relief.to()) - Math.min(profile.from(), relief.from());
        double slack =
                2 * (gear.rollLength(gear.diameterAt(profile.from()) + 2 * ROUNDING) - profile.from()) + 2 * ROUNDING;
        if (Math.abs(stated - withRelief) <= slack || Math.abs(stated - profile.length()) <= slack) {
            return;
        }
        String message = String.format(
                Locale.ROOT,
                "states a roll length of %.3f mm, but the gear data and codes 42 and 43 give %.3f mm",
                stated,
                withRelief);
        int slopeCode = flank == Flank.LEFT ? 82 : 83;
        if (codes.has(slopeCode)
                && Math.abs(codes.tagged(slopeCode, flank == Flank.LEFT ? "FHAL" : "FHAR", 4)[3] - profile.length())
                        <= slack) {
            codes.warn(45, "code 45 " + message + ", as does the reference length of fHa");
            return;
        }
        throw codes.fault(45, message + ": the header is garbled");
    }
}
