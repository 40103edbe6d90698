package io.geartrace.storage.hob;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.Coded;
import io.geartrace.model.hob.Certificate;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A certificate and how it stands.
 *
 * @param pdfSha256 of the signed file
 * @param ending absent while it is valid
 */
public record Registered(
        Certificate certificate, String pdfSha256, @Nullable Ending ending) {
    public enum Status implements Coded {
        VALID,
        WITHDRAWN,
        SUPERSEDED
    }

    /** Who ended a certificate, when and why; {@code successor} is the number of the one that supersedes it. */
    public record Ending(
            Instant at, String by, String reason, @Nullable String successor) {}

    @JsonProperty
    public Status status() {
        return ending == null ? Status.VALID : ending.successor() == null ? Status.WITHDRAWN : Status.SUPERSEDED;
    }
}
