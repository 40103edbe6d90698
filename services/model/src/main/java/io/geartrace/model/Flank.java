package io.geartrace.model;

/** A side of a tooth, seen from the datum face with the tip up. */
public enum Flank implements Coded {
    LEFT,
    RIGHT
}
