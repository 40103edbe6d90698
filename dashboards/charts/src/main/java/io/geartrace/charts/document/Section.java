package io.geartrace.charts.document;

import java.util.List;

/** Blocks under a heading. A section with an empty title has no heading. */
public record Section(String title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }

    public static Section of(String title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }
}
