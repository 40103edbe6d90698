package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The profile and lead traces of a .mka file, with their titles and heads. */
final class TraceBlocks {
    private static final Pattern HEAD = Pattern.compile(
            "(?<title>.{0,40}?)\\h*Zahn-Nr\\.?:?\\h*" // "Profil:", "Verschränkung:", "TOPOGRAFIE:" or nothing
                    + "(?<tooth>\\d{1,5})(?<suffix>[a-z]?)\\h*" // f, k: root and tip lead; u, o: low and high profile
                    + "(?:/\\h*(?<kind>Flankenlinie|Profil):?\\h*\\d*\\h*)?"
                    + "\\h(?<flank>links|rechts)\\h*/\\h*"
                    + "(?<count>\\d{1,9})\\h*Werte\\h*/?\\h*"
                    + "(?<axis>[xdz])\\h*=\\h*(?<place>\\S+)"); // roll length, diameter or height

    /** The tester puts a synthetic step of exactly this many µm beside a run of undefined points. */
    private static final double MARKER = 5;

    private record Identity(String block, TraceKind kind, int tooth, Flank flank, double at) {}

    private record Scan(TraceKind kind, Flank flank, int count) {}

    private final RegularBlocks regular;
    private final Paths paths;
    private final Setup setup;
    private final Warnings warnings;
    private final double undefined;
    private final List<Trace> traces = new ArrayList<>();
    private final Map<Identity, Integer> seen = new HashMap<>();
    private final Map<Scan, double[]> scans = new HashMap<>();
    private String title = "";

    TraceBlocks(String content, Paths paths, Setup setup, Warnings warnings) {
        regular = new RegularBlocks(content);
        this.paths = paths;
        this.setup = setup;
        this.warnings = warnings;
        undefined = paths.codes().undefined();
    }

    static boolean isTitle(String line) {
        return line.length() < 20
                && (line.endsWith(":") || line.startsWith("Verschr"))
                && (kindOf(line) != null || isExtra(line));
    }

    static boolean isHead(String line) {
        return line.contains("Zahn-Nr") && (line.contains("Werte") || line.contains("Zahn-Nr.:"));
    }

    void title(String line) {
        title = line;
    }

    /** Reads the trace whose head the cursor is on. */
    void read(String line, Lines lines) {
        Matcher head = HEAD.matcher(line);
        if (!head.matches()) {
            throw lines.fault("the trace head " + Text.quote(line) + " is " + (lines.isOpen() ? "cut off" : "garbled"));
        }
        int number = lines.number();
        String block = head.group("title").isEmpty() ? title : head.group("title");
        TraceKind kind = head.group("axis").equals("z") ? TraceKind.PROFILE : TraceKind.LEAD;
        TraceKind named = kindOf(Objects.requireNonNullElse(head.group("kind"), block));
        if (named != null && named != kind) {
            throw lines.fault("a " + kind.code() + " head stands in a " + named.code() + " block: the file is garbled");
        }
        Flank flank = head.group("flank").equals("links") ? Flank.LEFT : Flank.RIGHT;
        int tooth = Numbers.whole(
                Integer.parseInt(head.group("tooth")), 1, paths.gear().teeth(), number, "the tooth");
        int count = Numbers.whole(
                Integer.parseInt(head.group("count")), 2, Bounds.POINTS_PER_TRACE, number, "the count of values");
        double at = place(head, lines);
        String label = kind.code() + " " + tooth + head.group("suffix") + " " + flank.code();
        Integer earlier = seen.putIfAbsent(new Identity(block + head.group("suffix"), kind, tooth, flank, at), number);
        if (earlier != null) {
            throw lines.fault(label + " already stands on line " + earlier + ": part of the file is doubled");
        }
        Bounds.require(seen.size(), Bounds.TRACES, number, "traces");

        double[] values = new double[count];
        if (!regular.read(lines, values)) {
            values = ValueBlock.read(lines, count, label, undefined, warnings);
        }
        markUndefined(values, number, label);
        double[] positions =
                scans.computeIfAbsent(new Scan(kind, flank, count), scan -> paths.positions(kind, flank, count));
        dropMarkers(
                values,
                positions,
                kind == TraceKind.PROFILE
                        ? setup.ranges(flank).profile()
                        : setup.ranges(flank).lead(),
                number,
                label);
        for (int i = 0; flank == Flank.LEFT && i < count; i++) {
            values[i] = 0 - values[i];
        }
        boolean falling = positions[0] > positions[count - 1];
        boolean extra = isExtra(block) || !head.group("suffix").isEmpty();
        traces.add(new Trace(
                kind,
                tooth,
                flank,
                at,
                extra,
                falling ? reversed(positions) : positions,
                falling ? reversed(values) : values));
    }

    /** Where a tooth has only lettered traces, the one at the usual place is its main trace. */
    List<Trace> traces() {
        List<Trace> all = new ArrayList<>(traces);
        for (int i = 0; i < all.size(); i++) {
            Trace t = all.get(i);
            if (t.auxiliary()
                    && isAtUsualPlace(t)
                    && all.stream().noneMatch(o -> !o.auxiliary() && sameFlank(o, t) && o.kind() == t.kind())) {
                all.set(i, new Trace(t.kind(), t.tooth(), t.flank(), t.at(), false, t.positions(), t.deviations()));
            }
        }
        return all;
    }

    /** For a file that ends with a trace: its second block repeats the teeth of the first, unless it was cut. */
    void requireWholeLastBlock(Lines lines) {
        List<Trace> main = traces.stream().filter(trace -> !trace.auxiliary()).toList();
        if (main.isEmpty()) {
            return;
        }
        TraceKind kind = main.get(main.size() - 1).kind();
        List<Trace> last = main.stream().filter(trace -> trace.kind() == kind).toList();
        List<Trace> first = main.stream().filter(trace -> trace.kind() != kind).toList();
        if (last.size() < first.size()
                && IntStream.range(0, last.size()).allMatch(i -> sameFlank(last.get(i), first.get(i)))) {
            throw lines.fault("the file ends after " + last.size() + " of " + first.size() + " " + kind.code()
                    + " traces: it is cut off");
        }
    }

    private boolean isAtUsualPlace(Trace trace) {
        Double usual = paths.place(trace.kind() == TraceKind.PROFILE ? 65 : 46, Objects.requireNonNull(trace.flank()));
        return usual != null && Math.abs(usual - Objects.requireNonNull(trace.at())) < 0.01;
    }

    private double place(Matcher head, Lines lines) {
        double place = DecimalMark.POINT.parse(head.group("place"), lines.number(), "the place of the trace");
        if (!head.group("axis").equals("d")) {
            return place;
        }
        try {
            return Paths.rounded(paths.gear().rollLength(Math.abs(place)));
        } catch (InputException e) {
            throw lines.fault(e.getMessage());
        }
    }

    /** Where UNDEFINED was changed to a possible reading, only the ends count as undefined: that is where such points lie. */
    private void markUndefined(double[] values, int line, String label) {
        boolean possible = Math.abs(undefined) < Bounds.DEVIATION;
        int first = 0;
        int last = values.length - 1;
        while (first <= last && values[first] == undefined) {
            first++;
        }
        while (last >= first && values[last] == undefined) {
            last--;
        }
        for (int i = 0; i < values.length; i++) {
            if (i < first
                    || i > last
                    || values[i] == CodedHeader.USUAL_UNDEFINED
                    || (!possible && values[i] == undefined)) {
                values[i] = Double.NaN;
            } else if (values[i] == undefined
                    && i < last
                    && values[i + 1] == undefined
                    && Math.abs(values[i - 1] - undefined) >= MARKER) {
                throw InputException.atLine(
                        line,
                        label + " jumps to the UNDEFINED value " + Numbers.plain(undefined)
                                + " in its middle, which could also be a reading");
            }
        }
        if (possible) {
            warnings.add("UNDEFINED is " + Numbers.plain(undefined)
                    + ", which could be a reading; it was taken as undefined at the ends of a trace only");
        }
    }

    private void dropMarkers(double[] values, double[] positions, @Nullable Range range, int line, String label) {
        List<Integer> markers = new ArrayList<>();
        for (int i = 1; i + 1 < values.length; i++) {
            if (Double.isNaN(values[i - 1]) != Double.isNaN(values[i + 1])) {
                double neighbour = Double.isNaN(values[i - 1]) ? values[i + 1] : values[i - 1];
                if (Math.abs(Math.abs(values[i] - neighbour) - MARKER) < 1e-6) {
                    markers.add(i);
                }
            }
        }
        for (int i : markers) {
            values[i] = Double.NaN;
            if (range != null && positions[i] >= range.from() && positions[i] <= range.to()) {
                warnings.add(
                        line,
                        "the 5 µm step beside the undefined points of " + label
                                + " is the tester's marker, and was left out");
            }
        }
    }

    private static boolean sameFlank(Trace a, Trace b) {
        return a.tooth() == b.tooth() && a.flank() == b.flank();
    }

    private static @Nullable TraceKind kindOf(String title) {
        return title.startsWith("Profil")
                ? TraceKind.PROFILE
                : title.startsWith("Flankenlinie") ? TraceKind.LEAD : null;
    }

    private static boolean isExtra(String title) {
        return title.startsWith("Verschr") || title.regionMatches(true, 0, "TOPOGRA", 0, 7);
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
