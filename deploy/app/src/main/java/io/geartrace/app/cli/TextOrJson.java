package io.geartrace.app.cli;

/** The output of a command that works something out. */
public enum TextOrJson {
    TEXT,
    JSON
}
