package io.geartrace.formats.mapping;

import io.geartrace.formats.source.Quantity;

/** A mapping's unit: {@code factor} times a unit that readings can have. */
record Unit(String name, double factor) {
    static Unit of(String text) {
        return text.replace(" ", "").matches("0\\.0001in(ch)?")
                ? new Unit("in", 1e-4)
                : new Unit(Quantity.unit(text), 1);
    }
}
