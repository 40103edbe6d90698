package io.geartrace.formats.part;

import io.geartrace.formats.yaml.Section;
import io.geartrace.model.Units;
import io.geartrace.model.part.Analysis;

/** Reads {@code waviness} and {@code rolling}. */
final class AnalysisSections {
    private AnalysisSections() {}

    static Analysis read(Section top, Scale scale) {
        return new Analysis(
                top.get(
                        "waviness",
                        value -> value.section("limit").require("limit").polyline(1, scale.factor(Units.MICROMETRE))),
                top.get("rolling", PartSpecificationReader::accuracy));
    }
}
