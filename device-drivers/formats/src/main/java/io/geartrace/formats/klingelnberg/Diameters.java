package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.klingelnberg.TesterSetup.Size;
import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Trace;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The root and tip diameters of a .mka file: under each title, one for each measured tooth. */
final class Diameters {
    private final TesterSetup setup;
    private final Warnings warnings;
    private final Map<Size, double[]> measured = new EnumMap<>(Size.class);

    Diameters(TesterSetup setup, Warnings warnings) {
        this.setup = setup;
        this.warnings = warnings;
    }

    /** A wrong code page turns the ß of the root's title into anything, and may take the k with it. */
    static boolean isTitle(String line) {
        return (line.startsWith("Fu") || line.startsWith("Kopf")) && line.contains("reisdurchmesser");
    }

    /** Reads the row under the title that the cursor is on. */
    void read(String title, Lines lines) {
        Size size = title.startsWith("Kopf") ? Size.TIP : Size.ROOT;
        String what = size == Size.TIP ? "the tip diameters" : "the root diameters";
        if (measured.containsKey(size)) {
            throw lines.fault(what + " stand here a second time: part of the file is doubled");
        }
        if (!lines.next()) {
            throw lines.fault("the file ends before " + what + ": it is cut off");
        }
        List<String> words = PitchTables.numbers(lines, what, warnings);
        Bounds.require(words.size(), Bounds.TEETH, lines.number(), "diameters");
        int expected = measured.values().stream()
                .mapToInt(other -> other.length)
                .findAny()
                .orElse(0);
        if (words.isEmpty() || (lines.isOpen() && words.size() != expected)) {
            throw lines.fault(what + " are " + (lines.isOpen() ? "cut off" : "lost"));
        }
        GearGeometry gear = setup.gear();
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            double value = Math.abs(DecimalMark.POINT.parse(words.get(i), lines.number(), "the diameter"));
            boolean placeholder = value == 0
                    || ResultLine.isPlaceholder(value)
                    || value == -CodedHeader.USUAL_UNDEFINED
                    || value == Math.abs(setup.codes().undefined());
            boolean onGear = Math.abs(value - gear.referenceDiameter()) < 10 * gear.module();
            if (!placeholder && (!onGear || Numbers.decimals(words.get(i)) != Numbers.decimals(words.get(0)))) {
                throw lines.fault(Text.quote(words.get(i)) + " among " + what + " is "
                        + (lines.isOpen() ? "cut off" : "garbled"));
            }
            values[i] = onGear ? value : Double.NaN;
        }
        measured.put(size, values);
    }

    /** The rows name no teeth. They are those of the traces, in rising order, where the counts agree. */
    List<Reading> readings(List<Trace> traces) {
        int[] teeth = traces.stream()
                .filter(trace -> !trace.auxiliary())
                .mapToInt(Trace::tooth)
                .filter(tooth -> tooth > 0)
                .distinct()
                .sorted()
                .toArray();
        List<Reading> readings = new ArrayList<>();
        measured.forEach((size, values) -> {
            Limits limits = setup.limits(size);
            for (int i = 0; i < values.length; i++) {
                boolean known = teeth.length == values.length;
                if (!Double.isNaN(values[i])) {
                    readings.add(new Reading(
                            size.symbol,
                            null,
                            known ? teeth[i] : null,
                            null,
                            values[i],
                            Units.MILLIMETRE,
                            limits,
                            false,
                            known ? null : "measured tooth " + (i + 1) + " of " + values.length));
                }
            }
        });
        return readings;
    }
}
