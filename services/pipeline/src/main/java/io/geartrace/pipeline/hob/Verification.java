package io.geartrace.pipeline.hob;

import io.geartrace.model.Coded;
import io.geartrace.model.Sha256;
import io.geartrace.storage.hob.Certificates;
import io.geartrace.storage.hob.Registered;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a file that claims to be a certificate turned out to be.
 *
 * @param number the number on its seal, which is only a claim unless the file is genuine
 * @param registered what the register says of a genuine file
 */
public record Verification(
        Outcome outcome,
        @Nullable String number,
        String message,
        @Nullable Registered registered) {
    public enum Outcome implements Coded {
        /** Genuine, and it still holds. */
        VALID,
        /** Genuine; without the register, nobody can say whether it still holds. */
        GENUINE,
        WITHDRAWN,
        SUPERSEDED,
        /** Signed with a key of this installation, but not in its register. */
        UNREGISTERED,
        UNKNOWN_KEY,
        ALTERED,
        NO_SEAL;

        public boolean good() {
            return this == VALID || this == GENUINE;
        }
    }

    /** Checks a file against the keys and the register of this installation. */
    public static Verification of(byte[] pdf, Certificates register) {
        Verification signature =
                check(pdf, fingerprint -> register.publicKey(fingerprint).map(VerifyingKey::decode));
        String number = signature.number;
        if (signature.outcome != Outcome.GENUINE || number == null) {
            return signature;
        }
        return register.find(number)
                .filter(found -> found.pdfSha256().equals(Sha256.of(pdf)))
                .map(Verification::standing)
                .orElse(new Verification(
                        Outcome.UNREGISTERED,
                        number,
                        "Certificate " + number
                                + " bears this installation's signature, but the register does not hold this file. Was an older backup restored?",
                        null));
    }

    /** Checks a file against the issuer's public key, as a customer can. */
    public static Verification of(byte[] pdf, VerifyingKey key) {
        return check(
                pdf,
                fingerprint ->
                        Optional.of(key).filter(given -> given.fingerprint().equals(fingerprint)));
    }

    private static Verification check(byte[] pdf, Function<String, Optional<VerifyingKey>> keys) {
        Seal seal = Seal.find(pdf).orElse(null);
        if (seal == null) {
            return new Verification(
                    Outcome.NO_SEAL,
                    null,
                    "The file bears no intact seal: it is no GearTrace certificate, or it was changed or saved anew.",
                    null);
        }
        Optional<VerifyingKey> key = keys.apply(seal.fingerprint);
        if (key.isEmpty()) {
            return new Verification(
                    Outcome.UNKNOWN_KEY,
                    seal.number,
                    "The file names the key " + seal.fingerprint
                            + ", which is not known here: another installation issued it, or it was changed.",
                    null);
        }
        return seal.madeBy(key.get())
                ? new Verification(
                        Outcome.GENUINE,
                        seal.number,
                        "Certificate " + seal.number
                                + " is unchanged and signed with this key. Its verification page says whether it has been withdrawn.",
                        null)
                : new Verification(Outcome.ALTERED, seal.number, "The file was changed after it was signed.", null);
    }

    private static Verification standing(Registered found) {
        String number = found.certificate().number();
        Registered.Ending ending = found.ending();
        String genuine = "Certificate " + number + " is unchanged";
        if (ending == null) {
            return new Verification(Outcome.VALID, number, genuine + " and valid.", found);
        }
        return ending.successor() == null
                ? new Verification(
                        Outcome.WITHDRAWN,
                        number,
                        genuine + ", but " + ending.by() + " withdrew it: " + ending.reason(),
                        found)
                : new Verification(
                        Outcome.SUPERSEDED, number, genuine + ", but superseded by " + ending.successor() + ".", found);
    }
}
