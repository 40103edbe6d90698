package io.geartrace.web.hob;

import io.geartrace.pipeline.hob.Verification;
import io.geartrace.storage.hob.Registered;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Part;
import io.micronaut.http.annotation.Post;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** Where a certificate's QR code leads. It needs no log-in, and tells nothing to those who hold neither the code nor the file. */
@Controller("/verify")
@Pages
public final class VerificationPages {
    /** A certificate, with the public key that signed it as PEM. */
    public record View(Registered registered, String publicKey) {}

    private final ToolRoom room;

    VerificationPages(ToolRoom room) {
        this.room = room;
    }

    @Open
    @Get("/{number}/{code}")
    HttpResponse<String> show(String number, String code, Visit visit) {
        Registered found = room.certificates
                .find(number)
                .filter(candidate -> MessageDigest.isEqual(
                        candidate.certificate().code().getBytes(StandardCharsets.UTF_8),
                        code.getBytes(StandardCharsets.UTF_8)))
                .orElseThrow(() -> Replies.notFound("certificate with this code and the number", number));
        return visit.page("hob/verify.jte", new View(found, room.publicKey(found.certificate())));
    }

    @Open
    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<String> check(@Part("file") byte[] file, Visit visit) {
        return visit.page("hob/verification.jte", Verification.of(file, room.certificates));
    }
}
