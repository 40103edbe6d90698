package io.geartrace.formats.aqdef;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One part of a file that is written: the evaluations of a part number, revision and machine, and all their characteristics. */
record Plan(List<Evaluation> evaluations, List<Plan.Item> items) {
    /**
     * A characteristic. Another limit makes another one, since AQDEF states limits once for all values.
     *
     * @param index counted on across parts
     * @param values by the position of the evaluation; absent where it has no such characteristic
     */
    record Item(
            int index,
            String name,
            Label label,
            String unit,
            Limits limits,
            boolean boundedAtZero,
            Map<Integer, Characteristic> values) {}

    private record Group(
            String part,
            @Nullable String revision,
            @Nullable String machine) {}

    private record Kind(Label label, String unit, Limits limits) {}

    /** An evaluation may hold the same kind twice, as with diameters on teeth that the tester does not name. */
    private record Slot(Kind kind, int occurrence) {}

    static List<Plan> of(List<Evaluation> evaluations) {
        Map<Group, List<Evaluation>> groups = evaluations.stream()
                .collect(Collectors.groupingBy(
                        e -> new Group(e.part(), e.revision(), e.machine()), LinkedHashMap::new, Collectors.toList()));
        List<Plan> plans = new ArrayList<>();
        int before = 0;
        for (List<Evaluation> group : groups.values()) {
            plans.add(new Plan(group, items(group, before)));
            before += plans.get(plans.size() - 1).items().size();
        }
        return plans;
    }

    private static List<Item> items(List<Evaluation> evaluations, int before) {
        Map<Slot, Item> items = new LinkedHashMap<>();
        Map<Label, Integer> names = new HashMap<>();
        for (int row = 0; row < evaluations.size(); row++) {
            Map<Kind, Integer> seen = new HashMap<>();
            for (Characteristic c : evaluations.get(row).characteristics()) {
                var label = new Label(c.symbol(), c.flank(), c.tooth(), c.at());
                var kind = new Kind(label, c.unit(), c.limits());
                int index = before + items.size() + 1;
                Item item = items.computeIfAbsent(
                        new Slot(kind, seen.merge(kind, 1, Integer::sum)),
                        slot -> new Item(
                                index,
                                label.spell(names.merge(label, 1, Integer::sum)),
                                label,
                                c.unit(),
                                c.limits(),
                                c.nature() == Nature.MAGNITUDE,
                                new HashMap<>()));
                item.values().put(row, c);
            }
        }
        return List.copyOf(items.values());
    }
}
