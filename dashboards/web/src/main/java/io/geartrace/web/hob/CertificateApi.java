package io.geartrace.web.hob;

import io.geartrace.pipeline.hob.Verification;
import io.geartrace.storage.Page;
import io.geartrace.storage.hob.Registered;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hob certificates for scripts. */
@Controller("/api/v1/certificates")
@Allow(Role.VIEWER)
final class CertificateApi {
    record Withdrawal(@Nullable String reason) {}

    private static final String PEM = "application/x-pem-file";

    private final ToolRoom room;

    CertificateApi(ToolRoom room) {
        this.room = room;
    }

    @Get
    @Operation(
            value = "List certificates, newest first",
            query = {"tool: a hob's name", "inspection: an inspection's id"})
    Page<Registered> list(Visit visit, Paging paging) {
        return room.certificates.list(
                visit.query().text("tool"), visit.query().text("inspection"), paging.limit(), paging.offset());
    }

    @Allow(Role.ENGINEER)
    @Post
    @Operation(value = "Issue a certificate for an inspection of a hob", status = 201)
    HttpResponse<Registered> issue(@Body CertificateOrder order, Visit visit) {
        Registered issued = room.issue(order, visit);
        return HttpResponse.created(
                issued,
                URI.create("/api/v1/certificates/" + issued.certificate().number()));
    }

    @Get("/{number}")
    @Operation("Get a certificate and its status")
    Registered find(String number) {
        return room.certificate(number);
    }

    @Get(value = "/{number}/certificate.pdf", produces = MediaType.APPLICATION_PDF)
    @Operation("Download the signed file")
    HttpResponse<byte[]> pdf(String number) {
        byte[] pdf = room.certificates.pdf(number).orElseThrow(() -> Replies.notFound("certificate", number));
        return Replies.download(pdf, MediaType.APPLICATION_PDF, number + ".pdf");
    }

    @Get(value = "/{number}/key.pem", produces = PEM)
    @Operation("Download the public key that checks a certificate's signature")
    HttpResponse<byte[]> key(String number) {
        return Replies.download(
                room.publicKey(room.certificate(number).certificate()).getBytes(StandardCharsets.US_ASCII),
                PEM,
                "geartrace-key.pem");
    }

    @Allow(Role.ENGINEER)
    @Post("/{number}/withdrawal")
    @Operation("Withdraw a certificate")
    Registered withdraw(String number, @Body Withdrawal withdrawal, Visit visit) {
        return room.certificates.withdraw(
                room.certificate(number).certificate().number(),
                visit.user(),
                Objects.requireNonNullElse(withdrawal.reason(), ""));
    }

    @Post(value = "/verification", consumes = MediaType.ALL)
    @Operation(value = "Verify a certificate", details = "The body is the PDF file.")
    Verification verify(@Body byte[] pdf) {
        return Verification.of(pdf, room.certificates);
    }
}
