package io.geartrace.storage.user;

import io.geartrace.model.Coded;
import java.util.List;

/** What a person or a token may do. Each role includes those before it. */
public enum Role implements Coded {
    /** Sees the floor board and nothing else: the role of a wall link, never of a person. */
    WALL,
    /** Reads everything but the administration. */
    VIEWER,
    /** Sends inspections and acknowledges alarms. */
    OPERATOR,
    /** Changes parts, limits and charts, re-evaluates, and issues certificates. */
    ENGINEER,
    /** Manages users, tokens and settings. */
    ADMIN;

    public static final List<Role> OF_PEOPLE = List.of(VIEWER, OPERATOR, ENGINEER, ADMIN);

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
