package io.geartrace.model.tolerance;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** A named user's word that a built-in table agrees with the plant's copy of the standard. */
public record Confirmation(String user, Instant at) {
    /** As a report prints it. */
    public String describe() {
        return "confirmed by " + user + " on " + LocalDate.ofInstant(at, ZoneOffset.UTC);
    }
}
