package io.geartrace.storage.user;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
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

    /** Reads a role that a person may have. */
    public static Role ofPerson(String code) {
        return Coded.find(Role.class, code)
                .filter(OF_PEOPLE::contains)
                .orElseThrow(() ->
                        new InputException("a user's role is viewer, operator, engineer or admin, not '" + code + "'"));
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
