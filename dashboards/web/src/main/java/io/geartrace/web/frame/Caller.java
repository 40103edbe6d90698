package io.geartrace.web.frame;

import io.geartrace.model.Coded;
import io.geartrace.storage.user.Role;

/**
 * Who sent a request.
 *
 * @param name as the audit trail records it
 */
public record Caller(String name, Role role, Proof proof) {
    /** How the caller is known. */
    public enum Proof implements Coded {
        SESSION,
        TOKEN,
        WALL_LINK,
        /** On the machine that runs the demo. */
        DEMO
    }
}
