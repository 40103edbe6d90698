package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Numbers;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a sheet's keys say about the part and its evaluation, in mm. */
public final class SheetHead {
    private static final int VERSION = 1;

    private final SheetKeys keys;
    private final boolean inches;

    public SheetHead(SheetKeys keys) {
        this.keys = keys;
        Integer version = keys.whole(SheetKey.SHEET_VERSION, 1, Integer.MAX_VALUE);
        if (version != null && version > VERSION) {
            throw keys.fault(
                    SheetKey.SHEET_VERSION, "is " + version + ", and this GearTrace reads " + VERSION + ": upgrade it");
        }
        inches = switch (keys.word(SheetKey.UNITS, "mm")) {
            case "mm", "metric" -> false;
            case "inch", "in", "inches" -> true;
            default -> throw keys.notOneOf(SheetKey.UNITS, "mm, inch");
        };
    }

    public boolean inches() {
        return inches;
    }

    public Header header(Dates dates) {
        String time = keys.text(SheetKey.MEASURED_AT);
        return new Header(
                keys.text(SheetKey.PART),
                keys.text(SheetKey.SERIAL),
                time == null ? null : dates.parse(time, keys.line(SheetKey.MEASURED_AT)),
                keys.text(SheetKey.MACHINE),
                keys.text(SheetKey.TOOL),
                keys.text(SheetKey.LOT),
                keys.text(SheetKey.OPERATOR),
                keys.text(SheetKey.TESTER),
                keys.flag(SheetKey.SIMULATED));
    }

    public Geometry geometry() {
        return switch (keys.word(SheetKey.KIND, "gear")) {
            case "gear", "spline" -> gear();
            case "hob" -> hob();
            default -> throw keys.notOneOf(SheetKey.KIND, "gear, spline, hob");
        };
    }

    public Setup setup() {
        Conventions conventions = switch (keys.word(SheetKey.CONVENTION, "iso")) {
            case "iso" -> Conventions.ISO;
            case "asmeasured" -> Conventions.AS_MEASURED;
            default -> throw keys.notOneOf(SheetKey.CONVENTION, "iso, as-measured");
        };
        var ranges = new Ranges(
                range(SheetKey.PROFILE_FROM, SheetKey.PROFILE_TO),
                range(SheetKey.TIP_RELIEF_FROM, SheetKey.TIP_RELIEF_TO),
                range(SheetKey.ROOT_RELIEF_FROM, SheetKey.ROOT_RELIEF_TO),
                range(SheetKey.LEAD_FROM, SheetKey.LEAD_TO));
        String standard = keys.text(SheetKey.STANDARD);
        return new Setup(
                conventions,
                ranges,
                ranges,
                List.of(),
                size(SheetKey.INDEX_DIAMETER),
                size(SheetKey.BALL_DIAMETER),
                keys.whole(SheetKey.SPAN_TEETH, 1, Bounds.TEETH),
                standard == null ? null : standard.toLowerCase(Locale.ROOT),
                keys.text(SheetKey.CLASS));
    }

    /** The sizes that were measured beside the traces. */
    public List<Reading> readings() {
        return Stream.concat(reading("MdK", SheetKey.MEASURED_OVER_BALLS), reading("Wk", SheetKey.MEASURED_SPAN))
                .toList();
    }

    private Stream<Reading> reading(String symbol, SheetKey key) {
        return Stream.ofNullable(size(key))
                .map(value -> new Reading(symbol, null, null, null, value, Units.MILLIMETRE, Limits.NONE, false, null));
    }

    private GearGeometry gear() {
        if (keys.has(SheetKey.GASHES) && !keys.has(SheetKey.TEETH)) {
            throw keys.fault(SheetKey.GASHES, "belongs to a hob, but the sheet lacks the row kind,hob");
        }
        double helix = Objects.requireNonNullElse(keys.number(SheetKey.HELIX_ANGLE), 0.0);
        if (Math.abs(helix) >= 90) {
            throw keys.fault(SheetKey.HELIX_ANGLE, "must lie between -90 and 90 degrees");
        }
        if (keys.has(SheetKey.HAND) && helix < 0 && !leftHand()) {
            throw keys.fault(SheetKey.HAND, "is right, but a negative helix_angle is left hand");
        }
        return new GearGeometry(
                module(),
                required(keys.whole(SheetKey.TEETH, 1, Bounds.TEETH), SheetKey.TEETH),
                pressureAngle(),
                leftHand() && helix > 0 ? -helix : helix,
                keys.number(SheetKey.PROFILE_SHIFT),
                required(size(SheetKey.FACE_WIDTH), SheetKey.FACE_WIDTH),
                size(SheetKey.TIP_DIAMETER),
                size(SheetKey.ROOT_DIAMETER),
                keys.flag(SheetKey.INTERNAL));
    }

    private HobGeometry hob() {
        Double gashLead = length(SheetKey.GASH_LEAD);
        return new HobGeometry(
                module(),
                pressureAngle(),
                required(keys.whole(SheetKey.STARTS, 1, 100), SheetKey.STARTS),
                required(keys.whole(SheetKey.GASHES, 2, 1_000), SheetKey.GASHES),
                required(size(SheetKey.HOB_DIAMETER), SheetKey.HOB_DIAMETER),
                leftHand(),
                gashLead == null || gashLead == 0 ? null : gashLead,
                size(SheetKey.CONTACT_LENGTH),
                keys.whole(SheetKey.SHARPENINGS, 0, 1_000));
    }

    private boolean leftHand() {
        return switch (keys.word(SheetKey.HAND, "right")) {
            case "left", "l", "lh" -> true;
            case "right", "r", "rh" -> false;
            default -> throw keys.notOneOf(SheetKey.HAND, "left, right");
        };
    }

    /** A module is in mm whatever the units; a diametral pitch is teeth per inch. */
    private double module() {
        Double module = positive(SheetKey.MODULE);
        Double pitch = positive(SheetKey.DIAMETRAL_PITCH);
        if (pitch == null) {
            return required(module, SheetKey.MODULE);
        }
        double fromPitch = Units.MM_PER_INCH / pitch;
        if (module != null && Math.abs(module / fromPitch - 1) > 1e-3) {
            throw keys.fault(SheetKey.DIAMETRAL_PITCH, "contradicts the module; give one of them");
        }
        return fromPitch;
    }

    private double pressureAngle() {
        double angle = required(positive(SheetKey.PRESSURE_ANGLE), SheetKey.PRESSURE_ANGLE);
        if (angle >= 60) {
            throw keys.fault(SheetKey.PRESSURE_ANGLE, "must lie below 60 degrees");
        }
        return angle;
    }

    private @Nullable Range range(SheetKey fromKey, SheetKey toKey) {
        Double from = length(fromKey);
        Double to = length(toKey);
        if (from == null && to == null) {
            return null;
        }
        if (from == null || to == null) {
            throw from == null
                    ? keys.fault(toKey, "needs " + fromKey.spelling())
                    : keys.fault(fromKey, "needs " + toKey.spelling());
        }
        if (from >= to) {
            throw keys.fault(toKey, "must be greater than " + fromKey.spelling());
        }
        return new Range(from, to);
    }

    private @Nullable Double size(SheetKey key) {
        return positive(key) == null ? null : length(key);
    }

    private @Nullable Double length(SheetKey key) {
        Double value = keys.number(key);
        return value == null ? null : Numbers.scale(value, inches ? Units.MM_PER_INCH : 1);
    }

    private @Nullable Double positive(SheetKey key) {
        Double value = keys.number(key);
        if (value != null && value <= 0) {
            throw keys.fault(key, "must be above 0, not " + Numbers.plain(value));
        }
        return value;
    }

    private static <T> T required(@Nullable T value, SheetKey key) {
        if (value == null) {
            throw new InputException("the key " + key.spelling() + " is missing above the table");
        }
        return value;
    }
}
