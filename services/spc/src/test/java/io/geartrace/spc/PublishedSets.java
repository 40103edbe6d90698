package io.geartrace.spc;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ChartSettings;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.gauge.GaugeRr;
import io.geartrace.spc.gauge.Trials;
import io.geartrace.spc.gauge.Variation;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.ChartType;
import io.geartrace.spc.study.Studies;
import io.geartrace.spc.study.Study;
import io.geartrace.spc.study.StudyPlan;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the published data sets through the library, and names the results as their sources do. */
final class PublishedSets {
    private static final Set<Rule> ALL = Set.of(Rule.values());

    private PublishedSets() {}

    static List<String[]> rows(String file) {
        return new String(TestData.bytes("spc/" + file + ".csv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    static Map<String, Object> results(String set, String settings) {
        Map<String, Object> results = new HashMap<>();
        if (set.equals("aiag_grr")) {
            gauge(settings, results);
        } else if (set.equals("jasp_run_rules")) {
            Study study = runRules(new ChartSettings(ALL, 7, 8, 15, false, 0.2, 3, false, 0.5, 5));
            List<String> names = List.of(
                    "beyond_3_sigma",
                    "7_on_one_side",
                    "7_STEPS_rising_or_falling",
                    "14_STEPS_alternating",
                    "2_of_3_beyond_2_sigma",
                    "4_of_5_beyond_1_sigma",
                    "15_within_1_sigma",
                    "8_beyond_1_sigma_either_side");
            List<Rule> rules = List.of(Rule.values());
            names.forEach(name -> results.put(name, marked(study, rules.get(names.indexOf(name)))));
        } else {
            Study study = Studies.run(series(set), plan(set, settings));
            charts(study, settings, results);
            Optional.ofNullable(study.capability()).ifPresent(capability -> capability(capability, results));
        }
        return results;
    }

    static Study runRules(ChartSettings chart) {
        return Studies.run(
                series("jasp_run_rules"),
                Plans.usual(new Specification("x", "", Limits.NONE, Nature.SIGNED), with(chart), null));
    }

    static String marked(Study study, Rule rule) {
        return indices(study, point -> point.signals().contains(rule));
    }

    private static String indices(Study study, Predicate<ChartPoint> test) {
        String list = study.points().stream()
                .filter(point -> point.charted() != null && test.test(point.charted()))
                .map(point -> Integer.toString(point.index()))
                .collect(Collectors.joining(" "));
        return list.isEmpty() ? "none" : list;
    }

    private static List<double[]> series(String set) {
        return rows(set).stream()
                .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream()
                        .mapToDouble(row -> Double.parseDouble(row[row.length - 1]))
                        .toArray())
                .toList();
    }

    private static Double stated(String settings, String name, Double otherwise) {
        Matcher found = Pattern.compile("\\b" + name + "=([\\d.]+)").matcher(settings);
        return found.find() ? Double.valueOf(found.group(1)) : otherwise;
    }

    private static SpcSettings with(ChartSettings chart) {
        return new SpcSettings(chart, 30, 0.8, true, 50, 10, 0.003, Set.of(), true);
    }

    private static StudyPlan plan(String set, String settings) {
        // With σ = 1 standard errors are data units, in which NIST states k and h.
        StudyPlan.Standard standard = set.equals("nist_cusum")
                ? new StudyPlan.Standard(stated(settings, "target", null), 1)
                : set.equals("nist_ewma")
                        ? new StudyPlan.Standard(stated(settings, "start", null), stated(settings, "sigma", null))
                        : null;
        var chart = new ChartSettings(
                ALL,
                9,
                6,
                14,
                true,
                stated(settings, "lambda", 0.2),
                stated(settings, "L", 3.0),
                settings.contains("steady-state"),
                stated(settings, "k", 0.5),
                stated(settings, "h", 5.0));
        return new StudyPlan(
                new Specification(
                        "x",
                        "",
                        new Limits(stated(settings, "LSL", null), stated(settings, "USL", null)),
                        Nature.SIGNED),
                with(chart),
                settings.startsWith("Weibull")
                        ? Family.WEIBULL
                        : settings.startsWith("lognormal") ? Family.LOGNORMAL : Family.NORMAL,
                settings.startsWith("S;") ? ChartType.XBAR_S : null,
                Map.of("pistonrings", 25, "viscosity", 20).get(set),
                settings.contains("without 4") ? Set.of(4) : Set.of(),
                standard,
                stated(settings, "target", null));
    }

    private static void charts(Study study, String settings, Map<String, Object> results) {
        ChartPoint last = study.points().get(study.points().size() - 1).charted();
        ChartPoint.Band band = settings.startsWith("R;") || settings.startsWith("S;")
                ? last.spread()
                : settings.contains("lambda") ? last.ewma() : last.level();
        results.putAll(Map.of(
                "center",
                band.center(),
                "lcl",
                band.lcl(),
                "ucl",
                band.ucl(),
                "sigma",
                study.limits().sigma(),
                "MRbar",
                last.spread().center()));
        for (Study.Point point : study.points()) {
            ChartPoint charted = point.charted();
            if (charted != null) {
                Map.of(
                                "ewma",
                                charted.ewma().value(),
                                "lcl",
                                charted.ewma().lcl(),
                                "ucl",
                                charted.ewma().ucl(),
                                "upper",
                                charted.cusumUpper(),
                                "lower",
                                charted.cusumLower())
                        .forEach((name, value) -> results.put(name + "[" + point.index() + "]", value));
            }
        }
        results.put("beyond_limits", marked(study, Rule.BEYOND_LIMITS));
        results.put(
                "two_of_three_but_inside_limits",
                indices(
                        study,
                        p -> p.signals().contains(Rule.TWO_OF_THREE)
                                && !p.level().outside()));
        results.put("signals", marked(study, Rule.EWMA));
        results.put(
                "upper_signals",
                indices(study, p -> p.signals().contains(Rule.CUSUM) && p.cusumUpper() > p.cusumLower()));
        results.put(
                "lower_signals",
                indices(study, p -> p.cusumLower() > study.settings().interval()));
    }

    private static void capability(Capability c, Map<String, Object> results) {
        results.putAll(Map.of(
                "mean",
                c.mean(),
                "sd_overall",
                c.sigmaOverall(),
                "sd_within",
                c.sigmaWithin(),
                "Pp",
                c.pp(),
                "Ppl",
                c.ppl(),
                "Ppu",
                c.ppu(),
                "Ppk",
                c.ppk(),
                "ppm_above",
                c.ppmAbove()));
        Distribution fit = c.distribution();
        if (fit.family() == Family.NORMAL) {
            results.putAll(Map.of(
                    "Cp",
                    c.cp(),
                    "Cpl",
                    c.cpl(),
                    "Cpu",
                    c.cpu(),
                    "Cpk",
                    c.cpk(),
                    "Cpm",
                    c.cpm(),
                    "Cp_lo95",
                    c.intervals().get("cp").lower(),
                    "Cp_hi95",
                    c.intervals().get("cp").upper(),
                    "Cpk_lo95",
                    c.intervals().get("cpk").lower(),
                    "Cpk_hi95",
                    c.intervals().get("cpk").upper()));
        } else {
            results.putAll(
                    Map.of("shape", fit.first(), "scale", fit.second(), "mu", fit.first(), "sigma", fit.second()));
        }
    }

    private static void gauge(String settings, Map<String, Object> results) {
        GaugeRr study = GaugeRr.of(
                new Trials(rows("aiag_grr").stream()
                        .map(row -> new Trials.Trial(row[0], row[1], Double.parseDouble(row[3])))
                        .toList()),
                null);
        for (GaugeRr.Source source : study.table()) {
            String name = source.name().replace("repeatability", "repeat");
            results.put("SS_" + name, source.sumOfSquares());
            results.put("F_" + name, source.f());
            results.put("p_" + name, source.p());
        }
        Variation v = settings.startsWith("ANOVA") ? study.anova() : study.averageAndRange();
        results.putAll(Map.of(
                "EV",
                v.repeatability(),
                "AV",
                v.reproducibility(),
                "GRR",
                v.gauge(),
                "PV",
                v.part(),
                "TV",
                v.total(),
                "var_repeat",
                Math.pow(v.repeatability(), 2),
                "var_appraiser",
                Math.pow(v.reproducibility(), 2),
                "var_part",
                Math.pow(v.part(), 2),
                "ndc",
                v.categories()));
        results.putAll(Map.of(
                "pct_EV",
                v.percent(v.repeatability()),
                "pct_AV",
                v.percent(v.reproducibility()),
                "pct_GRR",
                v.percentOfTotal(),
                "pct_PV",
                v.percent(v.part()),
                "pct_contribution",
                v.contribution(v.gauge())));
    }
}
