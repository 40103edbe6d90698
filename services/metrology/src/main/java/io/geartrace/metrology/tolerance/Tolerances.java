package io.geartrace.metrology.tolerance;

import io.geartrace.model.InputException;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.part.TraceRequirements;
import io.geartrace.model.tolerance.Confirmation;
import io.geartrace.model.tolerance.ToleranceTable;
import io.geartrace.model.tolerance.ToleranceTable.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of accuracy standards and plant tables. Immutable. */
public final class Tolerances {
    public static final String ISO_2013 = "iso-1328-1:2013";
    public static final String AGMA_2000 = "agma-2000";

    private static final Tolerances BUILT_IN = new Tolerances(List.of(
            new Iso1328Of2013(),
            new Iso1328Of1995(),
            new TableStandard(Din3962.table()),
            new Agma2000(),
            new Agma2015(),
            new Iso1328Part2Of1997(),
            new Iso1328Part2Of2020(),
            new TableStandard(Din3968.table())));

    private final List<Standard> standards;

    private Tolerances(List<Standard> standards) {
        this.standards = List.copyOf(standards);
    }

    public static Tolerances builtIn() {
        return BUILT_IN;
    }

    public List<Standard> all() {
        return standards;
    }

    public Optional<Standard> find(String code) {
        return standards.stream()
                .filter(standard -> standard.code().equalsIgnoreCase(code.strip()))
                .findFirst();
    }

    public Standard standard(String code) {
        return find(code)
                .orElseThrow(() -> new InputException("unknown standard '" + code + "'; known are "
                        + standards.stream().map(Standard::code).collect(Collectors.joining(", "))));
    }

    /** With a plant's table. Under the code of a known standard, its cells replace that standard's or fill its gaps. */
    public Tolerances with(ToleranceTable table) {
        Standard known = find(table.code()).orElse(null);
        if (known == null) {
            return new Tolerances(Stream.concat(standards.stream(), Stream.of(new TableStandard(table)))
                    .toList());
        }
        Stream<Row> cells = table.rows().stream()
                .map(row -> new Row(
                        row.symbol(),
                        known.grade(row.grade()),
                        row.module(),
                        row.diameter(),
                        row.faceWidth(),
                        row.teeth(),
                        row.limits(),
                        row.provenance()));
        if (known instanceof TableStandard printed) {
            // One table, so that a size on the bound between a plant's range and a printed one finds the lower range.
            return replace(known, tableOf(known, Stream.concat(cells, printed.rows().stream())));
        }
        return replace(
                known,
                new PlantStandard(
                        known, tableOf(known, cells), known.confirmation().orElse(null)));
    }

    /** With a standard whose limits a named user has checked. Load tables first. */
    public Tolerances confirmed(String code, Confirmation confirmation) {
        Standard known = standard(code);
        return replace(known, new PlantStandard(known, null, confirmation));
    }

    /** Refuses a specification that names a standard or a class which is not in this catalogue. */
    public void check(PartSpecification specification) {
        Stream.of(specification.accuracy(), specification.analysis().rolling())
                .filter(Objects::nonNull)
                .forEach(accuracy -> {
                    Standard standard = standard(accuracy.standard());
                    standard.grade(accuracy.grade());
                    accuracy.exceptions().forEach((symbol, grade) -> {
                        standard.grade(grade);
                        if (!standard.symbols().contains(symbol)) {
                            throw new InputException(standard.title() + " has no class for " + symbol);
                        }
                    });
                });
        Stream.of(specification.left(), specification.right())
                .flatMap(flank -> Stream.of(flank.profile(), flank.lead()))
                .map(TraceRequirements::kchart)
                .forEach(chart -> {
                    if (chart != null && chart.outline() instanceof KChart.AgmaClass agma) {
                        standard(AGMA_2000).grade(agma.grade());
                    }
                });
    }

    private static Standard tableOf(Standard like, Stream<Row> rows) {
        return new TableStandard(new ToleranceTable(like.code(), like.title(), like.grades(), rows.toList()));
    }

    private Tolerances replace(Standard known, Standard replacement) {
        return new Tolerances(standards.stream()
                .map(standard -> standard.equals(known) ? replacement : standard)
                .toList());
    }
}
