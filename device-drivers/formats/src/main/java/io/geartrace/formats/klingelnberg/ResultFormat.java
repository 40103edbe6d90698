package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.klingelnberg.TesterSetup.Size;
import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Pairing;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Klingelnberg's .mew file: the results that the tester printed, under the header of the run's .mka file. */
public final class ResultFormat implements Format {
    /** By the first three digits of the code. The next two quantities after each are the same at the twist positions. */
    private static final Map<Integer, String> TRACE_RESULTS =
            Map.of(101, "fHb", 104, "Fb", 107, "ffb", 201, "fHa", 204, "Fa", 207, "ffa", 216, "fKo");

    private static final Map<Integer, String> PITCH_RESULTS =
            Map.of(301, "fp", 304, "fu", 307, "Rp", 310, "Fp", 313, "Fpz8");
    private static final Map<Integer, String> GEAR_RESULTS = Map.of(316, "Fr", 319, "Rs");
    private static final Map<Integer, String> SIZES =
            Map.of(328, "MdK", 331, "MdKmin", 334, "MdKmax", 346, "Wk", 349, "Wkmin", 352, "Wkmax");
    private static final Map<Integer, Size> DIAMETERS = Map.of(264, Size.ROOT, 267, Size.TIP);

    /** The tester prints these in sets (slope, total, form; fp to Fp; mean, least, largest), so no whole file ends with one. */
    private static final Set<Integer> NEVER_LAST =
            Set.of(101, 102, 103, 104, 105, 106, 201, 202, 203, 204, 205, 206, 301, 304, 307, 328, 331, 346, 349);

    /** By the tens of the code: 30 and 40, 50 and 60, 70 and 80, 90 and 00. */
    private static final List<String> FIGURES = List.of(
            "min", "", "", Symbols.MEAN, Symbols.MEAN, Symbols.VARIATION, Symbols.VARIATION, "max", "max", "min");

    private static final int SIZE_DECIMALS = 3;

    /** Two values, each rounded to 0.1 µm. */
    private static final double ROUNDING = 0.11;

    @Override
    public String code() {
        return "klingelnberg-mew";
    }

    @Override
    public boolean recognises(Text text) {
        return text.start(300).contains("KS.MW.FILE");
    }

    @Override
    public List<Inspection> read(Source source) {
        var warnings = new Warnings();
        Lines lines = source.text().lines();
        CodedHeader codes = CodedHeader.read(lines, ResultLine::starts, warnings);
        Header header = GearData.header(codes, source.dates());
        var tester = new TesterSetup(codes, GearData.geometry(codes));
        Setup setup = tester.setup();
        List<ResultLine> results = results(lines, warnings);
        checkFigures(results, warnings);
        List<Reading> readings = results.stream()
                .filter(result -> !Double.isNaN(result.value()))
                .flatMap(result -> reading(result, tester, warnings).stream())
                .toList();
        if (readings.isEmpty()) {
            throw lines.fault("the file holds no result that is known");
        }
        return List.of(new Inspection(
                "",
                code(),
                header,
                tester.gear(),
                setup,
                List.of(),
                readings,
                warnings.list(),
                GearData.pairing(codes, Pairing.Half.RESULTS)));
    }

    private static List<ResultLine> results(Lines lines, Warnings warnings) {
        Map<Integer, ResultLine> results = new LinkedHashMap<>();
        ResultLine last;
        do {
            last = ResultLine.read(lines, warnings);
            ResultLine earlier = results.putIfAbsent(last.code(), last);
            if (earlier != null) {
                throw last.fault("already stands on line " + earlier.line() + ": the file is doubled or garbled");
            }
        } while (lines.next());
        if (lines.isOpen()
                && (SIZES.containsKey(last.quantity()) || DIAMETERS.containsKey(last.quantity()))
                && Numbers.decimals(Text.clean(lines.line())) < SIZE_DECIMALS) {
            throw lines.fault("the file stops in its last value: it is cut off");
        }
        boolean ofTraces = TRACE_RESULTS.containsKey(last.quantity()) || DIAMETERS.containsKey(last.quantity());
        boolean lacksMinimum = ofTraces
                && !FIGURES.get(last.slot() / 10).equals("min")
                && results.values().stream().anyMatch(result -> result.slot() == 90);
        boolean lacksRight = last.quantity() <= 313
                && (last.slot() == 10
                        ? results.containsKey(30120)
                        : last.slot() == 90 && results.containsKey(last.code() - 69));
        if (NEVER_LAST.contains(last.quantity()) || lacksMinimum || lacksRight) {
            throw lines.fault(
                    "the file ends with code " + last.code() + ", in the middle of a set of results: it is cut off");
        }
        return List.copyOf(results.values());
    }

    /** The figures over teeth repeat what the teeth say, so a wrong digit in either shows. */
    private static void checkFigures(List<ResultLine> results, Warnings warnings) {
        for (ResultLine figure : results) {
            if (!TRACE_RESULTS.containsKey(figure.quantity()) || figure.isOfTooth() || Double.isNaN(figure.value())) {
                continue;
            }
            var teeth = results.stream()
                    .filter(r -> r.quantity() == figure.quantity()
                            && r.isOfTooth()
                            && r.flank() == figure.flank()
                            && !Double.isNaN(r.value()))
                    .mapToDouble(ResultLine::value)
                    .summaryStatistics();
            String kind = FIGURES.get(figure.slot() / 10);
            if ((kind.equals("max") && teeth.getMax() > figure.value() + ROUNDING)
                    || (kind.equals("min") && teeth.getMin() < figure.value() - ROUNDING)) {
                throw figure.fault("states an extreme that a tooth above exceeds: the file is garbled");
            }
            if (kind.equals(Symbols.MEAN)
                    && teeth.getCount() > 0
                    && Math.abs(teeth.getAverage() - figure.value()) > ROUNDING) {
                warnings.add(
                        figure.line(),
                        Text.quote(figure.label())
                                + " is not the mean of the teeth listed: a line may be lost or garbled");
            }
        }
    }

    private static Optional<Reading> reading(ResultLine result, TesterSetup tester, Warnings warnings) {
        int quantity = result.quantity();
        if (PITCH_RESULTS.containsKey(quantity)) {
            return deviation(PITCH_RESULTS.get(quantity), result.flank(), null, null, result);
        }
        if (GEAR_RESULTS.containsKey(quantity)) {
            return deviation(GEAR_RESULTS.get(quantity), null, null, null, result);
        }
        if (SIZES.containsKey(quantity)) {
            return size(SIZES.get(quantity), tester.limits(quantity < 346 ? Size.OVER_BALLS : Size.SPAN), result);
        }
        String figure = result.isOfTooth() ? "" : FIGURES.get(result.slot() / 10);
        for (int twist = 0; twist <= 2; twist++) {
            String symbol = TRACE_RESULTS.get(quantity - twist);
            if (symbol != null) {
                return ofTrace(symbol, figure, twist, result, tester);
            }
            Size diameter = DIAMETERS.get(quantity - twist);
            if (diameter != null) {
                // Per tooth they are rounded to 0.1 mm, and the tip's repeat the root's. The .mka file has the true
                // ones.
                boolean usable = twist == 0 && !figure.isEmpty() && !figure.equals(Symbols.VARIATION);
                return usable ? size(diameter.symbol + figure, tester.limits(diameter), result) : Optional.empty();
            }
        }
        warnings.add(
                result.line(),
                "the result code " + result.code() + ", " + Text.quote(result.label())
                        + ", is unknown and was passed over");
        return Optional.empty();
    }

    /** The extremes over teeth are left out: they are values of teeth, and those are all here. */
    private static Optional<Reading> ofTrace(
            String symbol, String figure, int twist, ResultLine result, TesterSetup tester) {
        Flank flank = result.flank();
        Double at = null;
        if (twist > 0) {
            int code = (result.quantity() < 200 ? 47 : 67) + twist;
            at = new Paths(tester.codes(), tester.gear()).place(code, flank);
            if (at == null) {
                throw result.fault("is a twist result, and the header lacks its place, code " + code);
            }
        }
        return switch (figure) {
            case "" -> deviation(symbol, flank, result.tooth(tester.gear().teeth()), at, result);
            case Symbols.MEAN, Symbols.VARIATION -> deviation(symbol + figure, flank, null, at, result);
            default -> Optional.empty();
        };
    }

    private static Optional<Reading> deviation(
            String symbol, @Nullable Flank flank, @Nullable Integer tooth, @Nullable Double at, ResultLine result) {
        return Optional.of(
                new Reading(symbol, flank, tooth, at, result.value(), Units.MICROMETRE, Limits.NONE, false, null));
    }

    private static Optional<Reading> size(String symbol, Limits limits, ResultLine result) {
        return Optional.of(
                new Reading(symbol, null, null, null, Math.abs(result.value()), Units.MILLIMETRE, limits, false, null));
    }
}
