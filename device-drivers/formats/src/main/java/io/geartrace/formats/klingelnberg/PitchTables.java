package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pitch tables of a .mka file: for each flank z rows of tooth, fp, Fp and Fr, and then the raw probe positions. */
final class PitchTables {
    private static final int PROBE_COLUMNS = 6;

    private final int teeth;
    private final double undefined;
    private final Warnings warnings;
    private final Map<Flank, double[]> index = new EnumMap<>(Flank.class);
    private double[] runout = new double[0];

    PitchTables(int teeth, double undefined, Warnings warnings) {
        this.teeth = teeth;
        // A pitch table has no undefined ends, so a value that could be a reading is one.
        this.undefined = Math.abs(undefined) < Bounds.DEVIATION ? CodedHeader.USUAL_UNDEFINED : undefined;
        this.warnings = warnings;
    }

    static boolean isTitle(String line) {
        return line.equals("linke Zahnflanke") || line.equals("rechte Zahnflanke");
    }

    static boolean isProbeTitle(String line) {
        return line.equals("Teilung:");
    }

    /** Reads the table whose title the cursor is on. Fp is the running sum of fp, and Fr is the same in both tables. */
    void read(String title, Lines lines) {
        Flank flank = title.startsWith("linke") ? Flank.LEFT : Flank.RIGHT;
        String table = "the " + flank.code() + " pitch table";
        if (index.containsKey(flank)) {
            throw lines.fault(table + " stands here a second time: part of the file is doubled");
        }
        advance(lines, 0, teeth, table);
        int columns = CodedHeader.wordsOf(lines.line()).size();
        if (!lines.line().contains("Zahn-Nr") || columns < 3 || columns > 4) {
            throw lines.fault(
                    table + " lacks its column names: the file is " + (lines.isOpen() ? "cut off" : "garbled"));
        }
        double[] cumulative = new double[teeth];
        double[] radial = new double[teeth];
        for (int i = 0; i < teeth; i++) {
            advance(lines, i, teeth, table);
            List<String> words = numbers(lines, table, warnings);
            if (words.size() != columns
                    || Numbers.scan(words.get(0)) != i + 1
                    || (lines.isOpen() && endsShort(words))) {
                throw lines.fault("row " + (i + 1) + " of the " + teeth + " in " + table + " is "
                        + (lines.isOpen() ? "cut off" : "lost or garbled"));
            }
            cumulative[i] = value(words.get(2), lines);
            radial[i] = columns > 3 ? value(words.get(3), lines) : Double.NaN;
            // Three rounded values meet in this sum.
            double slack = 2.1 * Math.pow(10, -Numbers.decimals(words.get(1)));
            if (Math.abs(cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]) - value(words.get(1), lines)) > slack) {
                throw lines.fault("Fp of tooth " + (i + 1) + " is not the running sum of fp: " + table + " is garbled");
            }
            if (!index.isEmpty() && Math.abs(radial[i] - runout[i]) > 0) {
                throw lines.fault("Fr of tooth " + (i + 1) + " differs between the two pitch tables: one is garbled");
            }
        }
        index.put(flank, cumulative);
        runout = radial;
    }

    /** Nothing is taken from the probe positions, but a file that stops among them did not arrive whole. */
    void skipProbePositions(Lines lines) {
        int rows = teeth * (index.size() == 1 ? 1 : 2);
        String table = "the table of probe positions";
        advance(lines, 0, rows, table);
        for (int i = 0; i < rows; i++) {
            advance(lines, i, rows, table);
            if (lines.isOpen() || i == rows - 1) {
                List<String> words = CodedHeader.wordsOf(lines.line());
                if (words.size() < PROBE_COLUMNS || endsShort(words)) {
                    throw lines.fault("row " + (i + 1) + " of the " + rows + " in " + table + " is "
                            + (lines.isOpen() ? "cut off" : "lost or garbled"));
                }
            }
        }
    }

    /** Runout takes both flanks, so a file that ends with a left table that has it lacks the right one. */
    void requireBothFlanks(Lines lines) {
        if (!index.containsKey(Flank.RIGHT) && hasRunout()) {
            throw lines.fault("the file ends before the right pitch table: it is cut off");
        }
    }

    List<Trace> traces() {
        double[] numbers = IntStream.rangeClosed(1, teeth).asDoubleStream().toArray();
        List<Trace> traces = new ArrayList<>();
        index.forEach(
                (flank, values) -> traces.add(new Trace(TraceKind.INDEX, 0, flank, null, false, numbers, values)));
        if (hasRunout()) {
            traces.add(new Trace(TraceKind.RUNOUT, 0, null, null, false, numbers, runout));
        }
        return traces;
    }

    /** The words of a row of numbers. Stray characters are passed over where they cannot have replaced a sign or a digit. */
    static List<String> numbers(Lines lines, String table, Warnings warnings) {
        List<String> numbers = new ArrayList<>();
        for (String word : CodedHeader.wordsOf(lines.line())) {
            int end = word.length();
            while (end > 0 && "0123456789.-".indexOf(word.charAt(end - 1)) < 0) {
                end--;
            }
            if (end < word.length()) {
                CodedHeader.refuseSecondFile(lines.line(), lines);
                warnings.add(lines.number(), "stray characters between the values of " + table + " passed over");
            }
            if (end > 0) {
                numbers.add(word.substring(0, end));
            }
        }
        return numbers;
    }

    /** A column of zeros is runout that was not measured. */
    private boolean hasRunout() {
        return Arrays.stream(runout).anyMatch(value -> Math.abs(value) > 0);
    }

    private static boolean endsShort(List<String> words) {
        return Numbers.decimals(words.get(words.size() - 1)) < Numbers.decimals(words.get(words.size() - 2));
    }

    private double value(String word, Lines lines) {
        double value = DecimalMark.POINT.parse(word, lines.number(), "the pitch value");
        if (value == undefined || value == CodedHeader.USUAL_UNDEFINED) {
            return Double.NaN;
        }
        if (Math.abs(value) >= Bounds.DEVIATION) {
            throw lines.fault("the pitch value " + word + " is a placeholder or garbled");
        }
        return value;
    }

    private static void advance(Lines lines, int read, int rows, String table) {
        if (!lines.next()) {
            throw lines.fault(
                    "the file ends after " + read + " of the " + rows + " rows of " + table + ": it is cut off");
        }
    }
}
