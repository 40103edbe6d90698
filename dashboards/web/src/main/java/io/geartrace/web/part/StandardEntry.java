package io.geartrace.web.part;

import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.table.PlantTables;
import io.geartrace.storage.table.PlantTables.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A standard or a plant's table, and what the plant has done to it.
 *
 * @param classes finest first
 * @param table the plant's own cells
 */
public record StandardEntry(
        String code,
        String title,
        boolean builtIn,
        List<String> classes,
        List<String> symbols,
        PlantTables.@Nullable Entry table,
        PlantTables.@Nullable Entry confirmation) {
    static StandardEntry of(Standard standard, Criteria criteria) {
        return new StandardEntry(
                standard.code(),
                standard.title(),
                Tolerances.builtIn().find(standard.code()).isPresent(),
                standard.grades(),
                List.copyOf(standard.symbols()),
                criteria.plant(Subject.TABLE, standard.code()).orElse(null),
                criteria.plant(Subject.CONFIRMATION, standard.code()).orElse(null));
    }
}
