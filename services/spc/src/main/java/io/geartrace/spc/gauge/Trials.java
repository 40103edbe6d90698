package io.geartrace.spc.gauge;

import io.geartrace.model.InputException;
import io.geartrace.spc.chart.Subgroup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A crossed and balanced study: each appraiser measures each part equally often. */
public final class Trials {
    public record Trial(String part, String appraiser, double value) {
        /** A table that names no part measures one master; one that names no appraiser has only one. */
        public static Trial of(@Nullable String part, @Nullable String appraiser, double value) {
            return new Trial(part == null ? "master" : part, appraiser == null ? "(one)" : appraiser, value);
        }
    }

    private final List<String> parts;
    private final List<String> appraisers;
    private final Subgroup[][] cells;

    public Trials(List<Trial> trials) {
        parts = trials.stream().map(Trial::part).distinct().toList();
        appraisers = trials.stream().map(Trial::appraiser).distinct().toList();
        if (parts.size() < 2) {
            throw new InputException("a gauge R&R study takes at least 2 parts, and there are " + parts.size());
        }
        Map<List<String>, List<Trial>> byCell =
                trials.stream().collect(Collectors.groupingBy(trial -> List.of(trial.part(), trial.appraiser())));
        int repeats = byCell.values().stream().mapToInt(List::size).max().orElseThrow();
        if (repeats < 2) {
            throw new InputException("each appraiser must measure each part at least twice");
        }
        cells = new Subgroup[parts.size()][];
        for (int p = 0; p < parts.size(); p++) {
            cells[p] = new Subgroup[appraisers.size()];
            for (int a = 0; a < appraisers.size(); a++) {
                List<Trial> cell = byCell.getOrDefault(List.of(parts.get(p), appraisers.get(a)), List.of());
                if (cell.size() != repeats) {
                    throw new InputException("part " + parts.get(p) + " has " + cell.size() + " readings by appraiser "
                            + appraisers.get(a) + ", where others have " + repeats + "; the study must be balanced");
                }
                cells[p][a] =
                        Subgroup.of(cell.stream().mapToDouble(Trial::value).toArray());
            }
        }
        if (cells().allMatch(cell -> cell.range() == 0)) {
            throw new InputException(
                    "no repeated reading differs: the gauge's resolution is too coarse to show its scatter");
        }
    }

    List<String> parts() {
        return parts;
    }

    List<String> appraisers() {
        return appraisers;
    }

    int repeats() {
        return cells[0][0].size();
    }

    Stream<Subgroup> cells() {
        return Arrays.stream(cells).flatMap(Arrays::stream);
    }

    double[] partMeans() {
        return Arrays.stream(cells).mapToDouble(row -> mean(Arrays.stream(row))).toArray();
    }

    double[] appraiserMeans() {
        return IntStream.range(0, appraisers.size())
                .mapToDouble(a -> mean(Arrays.stream(cells).map(row -> row[a])))
                .toArray();
    }

    private static double mean(Stream<Subgroup> cells) {
        return cells.mapToDouble(Subgroup::mean).average().orElseThrow();
    }
}
