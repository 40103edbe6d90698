package io.geartrace.app.importing;

/** What became of one file, or of files that are read together. */
sealed interface Outcome {
    record Sent(int inspections) implements Outcome {}

    /** GearTrace has these bytes already. */
    record Known() implements Outcome {}

    record Refused(String cause) implements Outcome {}
}
