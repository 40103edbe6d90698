package io.geartrace.app.evaluate;

/** The output of a command that works something out. */
public enum TextOrJson {
    TEXT,
    JSON
}
