package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Numbers;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Conventions.Filter;
import io.geartrace.model.inspection.Conventions.LeadSign;
import io.geartrace.model.inspection.Conventions.LeadSlope;
import io.geartrace.model.inspection.Conventions.ProfileSlope;
import io.geartrace.model.inspection.Conventions.SectorPitch;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the tester was set to evaluate, and its tolerances: codes 80 to 219. */
record TesterSetup(CodedHeader codes, GearGeometry gear) {
    /** In the order of code 165's own legend. */
    private static final List<LeadSign> LEAD_SIGNS =
            List.of(LeadSign.VDI, LeadSign.DIN, LeadSign.MATERIAL, LeadSign.REVERSED_VDI, LeadSign.REVERSED_MATERIAL);

    /** Codes 210 to 217, left then right. */
    private static final List<String> PITCH_SYMBOLS = List.of("fp", "fu", "Fp", "Fpz8");

    private static final List<String> CROWNING_TAGS = List.of("PRL", "PRR", "FLL", "FLR");

    /** A size that the header gives as nominal, lower allowance and upper allowance. */
    enum Size {
        OVER_BALLS("MdK", 111, "MDK"),
        SPAN("Wk", 115, "WKT"),
        ROOT("df", 123, "FKD"),
        TIP("da", 124, "KKD");

        final String symbol;
        private final int code;
        private final String tag;

        Size(String symbol, int code, String tag) {
            this.symbol = symbol;
            this.code = code;
            this.tag = tag;
        }
    }

    Setup setup() {
        var paths = new Paths(codes, gear);
        Double span = codes.size(281);
        return new Setup(
                conventions(),
                paths.ranges(Flank.LEFT),
                paths.ranges(Flank.RIGHT),
                limits(),
                codes.size(47),
                codes.size(28),
                span == null
                        ? null
                        : Numbers.whole(span, 1, Bounds.TEETH, codes.line(281), "the number of teeth spanned"),
                null,
                null,
                choice(161, "ZRICH", 0) == 1);
    }

    /** The limits of a size. Testers keep the nominal of some earlier gear where none was entered, and that is no limit. */
    Limits limits(Size size) {
        if (!codes.has(size.code)) {
            return Limits.NONE;
        }
        double[] fields = codes.tagged(size.code, size.tag, 3);
        double nominal = Math.abs(fields[0]);
        if (nominal == 0 || (fields[1] == 0 && fields[2] == 0)) {
            return Limits.NONE;
        }
        // A ball that touches the flanks stands within its own diameter and a tooth depth of the reference circle.
        double reach = 2 * Objects.requireNonNullElse(codes.size(28), 2 * gear.module()) + 5 * gear.module();
        if (size == Size.OVER_BALLS && Math.abs(nominal - gear.referenceDiameter()) > reach) {
            codes.warn(
                    size.code,
                    "the nominal MdK of " + Numbers.plain(nominal)
                            + " mm cannot belong to this gear, so MdK has no limits");
            return Limits.NONE;
        }
        return around(size.code, nominal, fields[1], fields[2]);
    }

    /** The traces in the file are filtered already. */
    private Conventions conventions() {
        if (choice(164, "ZSDEF", 0) != 0) {
            codes.warn(
                    164,
                    "the flanks are named the American way, which has not been checked on a real file; compare the signs with the tester's");
        }
        boolean toTip = choice(180, "BZGPR", 0) != 0;
        if (toTip) {
            codes.warn(
                    180,
                    "fHa does not refer to the evaluation range here; it was taken up to the tip, so compare it with the tester's");
        }
        return new Conventions(
                Filter.NONE,
                plusMaterial(182, "PLMPR"),
                plusMaterial(181, "PLMFL"),
                toTip ? ProfileSlope.TO_TIP : ProfileSlope.EVALUATION_RANGE,
                choice(179, "BZGFL", 1) == 0 ? LeadSlope.EVALUATION_RANGE : LeadSlope.FACE_WIDTH,
                LEAD_SIGNS.get(choice(165, "R_FHB", choice(178, "LVORZ", 1))),
                SectorPitch.END_TO_END);
    }

    private int choice(int code, String tag, int usual) {
        return codes.has(code)
                ? Numbers.whole(codes.tagged(code, tag, 1)[0], 0, LEAD_SIGNS.size() - 1, codes.line(code), tag)
                : usual;
    }

    /** The first two switches are for total and form deviation. */
    private boolean plusMaterial(int code, String tag) {
        double[] switches = codes.has(code) ? codes.tagged(code, tag, 2) : new double[2];
        if (switches[0] != switches[1]) {
            codes.warn(
                    code,
                    "the tester counts plus material in only one of total and form deviation; here it counts in both");
        }
        return switches[0] != 0 || switches[1] != 0;
    }

    private List<StatedLimit> limits() {
        List<StatedLimit> limits = new ArrayList<>();
        slope(limits, "fHa", Flank.LEFT, 82, "FHAL");
        slope(limits, "fHa", Flank.RIGHT, 83, "FHAR");
        slope(limits, "fHb", Flank.LEFT, 89, "FHBL");
        slope(limits, "fHb", Flank.RIGHT, 90, "FHBR");
        for (int i = 0; i < PITCH_SYMBOLS.size(); i++) {
            pitch(limits, PITCH_SYMBOLS.get(i), Flank.LEFT, 210 + 2 * i);
            pitch(limits, PITCH_SYMBOLS.get(i), Flank.RIGHT, 211 + 2 * i);
        }
        pitch(limits, "Fr", null, 218);
        pitch(limits, "Rs", null, 219);
        for (int i = 0; i < CROWNING_TAGS.size(); i++) {
            int code = 96 + i;
            if (codes.has(code)
                    && Arrays.stream(codes.tagged(code, CROWNING_TAGS.get(i), 3))
                            .anyMatch(value -> value != 0)) {
                codes.warn(
                        code,
                        "the crowning tolerance is not applied, as the order of its fields is unknown; state it in the part specification");
            }
        }
        return limits;
    }

    /** Upper, lower, nominal. */
    private void slope(List<StatedLimit> limits, String symbol, Flank flank, int code, String tag) {
        double[] fields = codes.has(code) ? codes.tagged(code, tag, 3) : new double[3];
        if (fields[0] == 0 && fields[1] == 0) {
            return;
        }
        if (fields[2] != 0) {
            codes.warn(
                    code,
                    "the tolerances of " + symbol + " were taken as allowances on its nominal of "
                            + Numbers.plain(fields[2]) + " µm");
        }
        limits.add(new StatedLimit(symbol, flank, around(code, fields[2], fields[1], fields[0]), null));
    }

    /** Tolerance, then grade. */
    private void pitch(List<StatedLimit> limits, String symbol, @Nullable Flank flank, int code) {
        if (!codes.has(code)) {
            return;
        }
        List<String> fields = codes.fields(code);
        String grade = fields.get(fields.size() - 1);
        if (fields.size() < 3 || !grade.chars().allMatch(Character::isLetterOrDigit)) {
            throw codes.fault(code, "lacks its tolerance or its grade: the line is garbled");
        }
        String text = fields.get(fields.size() - 2);
        double tolerance = text.isEmpty() ? 0 : codes.parse(code, text);
        if (tolerance < 0) {
            throw codes.fault(code, "has a negative tolerance");
        }
        if (tolerance > 0) {
            limits.add(new StatedLimit(symbol, flank, Limits.atMost(tolerance), grade.isEmpty() ? null : grade));
        }
    }

    private Limits around(int code, double nominal, double lower, double upper) {
        if (lower > upper) {
            throw codes.fault(code, "has its lower limit above its upper limit");
        }
        return new Limits(Numbers.sum(nominal, lower), Numbers.sum(nominal, upper));
    }
}
