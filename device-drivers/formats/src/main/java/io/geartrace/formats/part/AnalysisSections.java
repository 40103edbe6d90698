package io.geartrace.formats.part;

import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.Grid;
import io.geartrace.model.part.Polyline;
import io.geartrace.model.part.SingleFlank;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads {@code waviness}, {@code rolling}, {@code single_flank} and {@code topography}. */
final class AnalysisSections {
    private AnalysisSections() {}

    static Analysis read(Section top, Scale scale) {
        Section waviness = top.get("waviness", value -> value.section("limit", "lead_limit"));
        Function<Value, Polyline> limit = value -> value.polyline(1, scale.factor(Units.MICROMETRE));
        return new Analysis(
                waviness == null ? null : waviness.get("limit", limit),
                waviness == null ? null : waviness.get("lead_limit", limit),
                top.get("rolling", PartSpecificationReader::accuracy),
                top.get("single_flank", value -> singleFlank(value, scale)),
                top.get("topography", value -> topography(value, scale), Map.of()));
    }

    private static SingleFlank singleFlank(Value value, Scale scale) {
        Value standard =
                value.section("standard", "class", "design", "contact_ratio").require("standard");
        if (standard.text().equalsIgnoreCase("iso-1328-1:2013")) {
            Section keys = value.section("standard", "class", "design");
            return value.checked(() ->
                    new SingleFlank.Iso2013(keys.require("class").whole(0), scale.deviation(keys.require("design"))));
        }
        if (standard.text().equalsIgnoreCase("iso-1328-1:1995")) {
            Section keys = value.section("standard", "class", "contact_ratio");
            return value.checked(() -> new SingleFlank.Iso1995(
                    keys.require("class").whole(0),
                    keys.require("contact_ratio").number()));
        }
        throw standard.fault("single-flank limits come from iso-1328-1:2013 or iso-1328-1:1995");
    }

    private static Map<Flank, Grid> topography(Value value, Scale scale) {
        Section keys = value.section("roll", "face", "left", "right");
        List<Double> roll = lengths(keys.require("roll"), scale);
        List<Double> face = lengths(keys.require("face"), scale);
        Map<Flank, Grid> grids = new EnumMap<>(Flank.class);
        for (Flank flank : Flank.values()) {
            Value rows = keys.find(flank.code());
            if (rows != null) {
                grids.put(
                        flank,
                        rows.checked(() -> new Grid(
                                roll,
                                face,
                                rows.list().stream()
                                        .map(row -> row.list().stream()
                                                .map(scale::deviation)
                                                .toList())
                                        .toList())));
            }
        }
        if (grids.isEmpty()) {
            throw value.fault("give the heights under 'left', 'right' or both");
        }
        return grids;
    }

    private static List<Double> lengths(Value list, Scale scale) {
        return list.list().stream()
                .map(place -> place.number() * scale.factor(Units.MILLIMETRE))
                .toList();
    }
}
