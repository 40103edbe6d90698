package io.geartrace.model.hob;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.evaluation.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a hob certificate states. It never changes; whether it still holds is the register's to say.
 *
 * @param tool the hob's name: its serial, else its {@code tool}
 * @param rawSha256 of the file that the tester sent
 * @param key the fingerprint of the key that signs it
 * @param code a random word in the address of its verification page, so that the pages cannot be found by counting
 * @param supersedes the number of the certificate that this one replaces
 */
public record Certificate(
        int version,
        String number,
        String inspection,
        String part,
        @Nullable String tool,
        @Nullable Integer sharpenings,
        boolean simulated,
        String standard,
        String requiredClass,
        @JsonProperty("class") @Nullable String achievedClass,
        Verdict verdict,
        Instant issuedAt,
        String issuedBy,
        String rawSha256,
        String key,
        String code,
        @Nullable String supersedes) {
    public static final int VERSION = 1;

    /** The path of its verification page. */
    public String verificationPath() {
        return "/verify/" + number + "/" + code;
    }
}
