package io.geartrace.storage;

import java.util.List;

/** One page of a listing, and how many items there are in all. */
public record Page<T>(List<T> items, long total) {
    public Page {
        items = List.copyOf(items);
    }
}
