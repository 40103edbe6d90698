package io.geartrace.web.hob;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.hob.HobRules;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.web.frame.Fields;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request for a certificate. What is absent stays as the hob's part specification or its file has it.
 *
 * @param part a gear whose predicted profile the certificate shall show
 * @param supersedes the number of a valid certificate of the same hob
 */
public record CertificateOrder(
        @Nullable String inspection,
        @Nullable String standard,
        @JsonProperty("class") @Nullable String grade,
        HobRules.@Nullable Deciding decide,
        @Nullable Double contactLength,
        @Nullable String part,
        boolean turnedOver,
        @Nullable String supersedes) {

    static CertificateOrder of(Fields fields) {
        // A form offers standard and class as one choice, so that they always fit.
        String[] choice = Objects.requireNonNullElse(fields.text("class"), "").split(" ", 2);
        return new CertificateOrder(
                fields.required("inspection"),
                choice.length == 2 ? choice[0] : null,
                choice.length == 2 ? choice[1] : fields.text("class"),
                fields.code("decide", HobRules.Deciding.class),
                null,
                fields.text("part"),
                fields.flag("turnedOver"),
                fields.text("supersedes"));
    }

    Requirement requirement() {
        return new Requirement(standard, grade, decide, contactLength);
    }
}
