package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Pairing;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part and its geometry, from codes 1 to 28. */
final class GearData {
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d{2}(:\\d{2})?(?=\\h|/|$)");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(-?)(\\d{1,2})\\h*°\\h*(?:(\\d{1,2})\\h*'\\h*(?:(\\d{1,2}(?:\\.\\d+)?)\\h*(?:\"|''))?)?[\\h\\p{L}]*");

    private GearData() {}

    /** The part is the drawing number. The time is the start of the measurement. */
    static Header header(CodedHeader codes, Dates dates) {
        String date = codes.text(2);
        Instant time = date == null ? null : dates.parse(date + " " + startTime(codes), codes.line(2));
        boolean simulated =
                codes.words(1).contains("simulated") || codes.words(10).contains("simulated");
        return new Header(codes.text(6), codes.text(7), time, null, null, null, codes.text(4), null, simulated);
    }

    /** The curves and the results of one run share their header. Without a clock time two runs could not be told apart. */
    static @Nullable Pairing pairing(CodedHeader codes, Pairing.Half half) {
        if (codes.text(2) == null || codes.text(3) == null) {
            return null;
        }
        String[] run = IntStream.of(2, 3, 6, 7)
                .mapToObj(code -> String.valueOf(codes.text(code)))
                .toArray(String[]::new);
        return new Pairing(Sha256.id(run), half);
    }

    static GearGeometry geometry(CodedHeader codes) {
        double module = codes.number(21);
        double teeth = codes.number(22);
        String kind = codes.value(22).toLowerCase(Locale.ROOT);
        boolean internal = teeth < 0 || kind.contains("innen") || kind.contains("intern");
        if (internal) {
            codes.warn(
                    22,
                    "the signs of an internal gear's traces have not been checked on a real file; compare fHa and fHb with the tester's");
        }
        int count = Numbers.whole(Math.abs(teeth), 1, Bounds.TEETH, codes.line(22), "the number of teeth");
        double pressureAngle = angle(codes, 24);
        double helixAngle = helixAngle(codes);
        Double shift = profileShift(codes, module);
        double faceWidth = codes.number(26);
        Double tip = codes.size(27);
        Double root = codes.size(272);
        try {
            return new GearGeometry(module, count, pressureAngle, helixAngle, shift, faceWidth, tip, root, internal);
        } catch (InputException e) {
            throw new InputException("lines " + codes.line(21) + " to " + codes.line(26) + ": " + e.getMessage(), e);
        }
    }

    private static String startTime(CodedHeader codes) {
        String times = codes.text(3);
        if (times == null) {
            return "";
        }
        Matcher clock = CLOCK.matcher(times);
        if (!clock.lookingAt()) {
            throw codes.fault(3, "holds " + Text.quote(times) + ", which is not a time");
        }
        return clock.group();
    }

    private static double helixAngle(CodedHeader codes) {
        double angle = angle(codes, 23);
        String words = codes.value(23).toLowerCase(Locale.ROOT);
        if (angle < 0 && (words.contains("rechts") || words.contains("right"))) {
            throw codes.fault(23, "has a negative, left-hand helix angle beside the word for right hand");
        }
        return angle > 0 && (words.contains("links") || words.contains("left")) ? -angle : angle;
    }

    private static double angle(CodedHeader codes, int code) {
        Matcher parts = SEXAGESIMAL.matcher(codes.value(code));
        if (parts.matches()) {
            double degrees = 0;
            for (int group = 4; group >= 2; group--) {
                degrees = degrees / 60 + (parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group)));
            }
            return parts.group(1).isEmpty() ? degrees : -degrees;
        }
        double angle = codes.number(code);
        boolean whole = angle == Math.rint(angle) && codes.value(code).matches("\\S+[\\h\\p{L}]*");
        if (codes.setting("ANGLE").startsWith("sexa") && !whole) {
            throw codes.fault(
                    code, "is a sexagesimal angle in an unknown spelling; set the tester's export to decimal angles");
        }
        return angle;
    }

    /** Only the label tells the factor x from the shift x·mn in mm. */
    private static @Nullable Double profileShift(CodedHeader codes, double module) {
        if (!codes.has(25) || codes.value(25).isEmpty()) {
            return null;
        }
        String label = codes.words(25);
        double value = codes.number(25);
        if (label.contains("[mm]") || label.contains(" xm")) {
            return value / module;
        }
        if (value == 0
                || label.contains("faktor")
                || label.contains("factor")
                || label.contains("coeff")
                || label.contains(" x ")) {
            return value;
        }
        codes.warn(25, "the label does not say whether the profile shift is a factor or in mm, so it was left out");
        return null;
    }
}
