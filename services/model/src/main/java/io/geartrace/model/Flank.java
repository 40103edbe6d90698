package io.geartrace.model;

/** A side of a tooth, as the tester names it: seen from above, with the tip up. */
public enum Flank implements Coded {
    LEFT,
    RIGHT
}
