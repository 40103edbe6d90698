package io.geartrace.web.intake;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/inspections")
@Allow(Role.OPERATOR)
final class IntakeApi {
    private static final String ENVELOPE = "application/vnd.geartrace.envelope";

    private final Intake intake;

    IntakeApi(Intake intake) {
        this.intake = intake;
    }

    @Post(consumes = MediaType.ALL)
    @Operation(
            value = "Send a file in any supported format",
            status = 202,
            details = "The body is the file itself, or an envelope as " + ENVELOPE
                    + ". 202 means that Kafka has it. An unreadable file gets 422"
                    + " with the cause and, unless it is an import, is kept in the quarantine.",
            query = {
                "name: the file's name",
                "station: where it comes from (default: upload)",
                "origin: import for old data, which raises no alarm (default: live)",
                "zone: time zone of clock times that name none (default: the plant's)",
                "encoding: code page of text that is not UTF-8",
                "date_order: day-first or month-first",
                "part: part number, where the file names none",
                "machine: producing machine, where the file names none",
                "tool: tool, where the file names none",
                "lot: lot, where the file names none"
            })
    HttpResponse<Intake.Receipt> send(HttpRequest<?> request, Visit visit, @Body @Nullable InputStream body)
            throws IOException {
        String type = request.getHeaders().findFirst(HttpHeaders.CONTENT_TYPE).orElse("");
        if (type.startsWith(MediaType.MULTIPART_FORM_DATA)) {
            throw new HttpStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "send the file itself as the body, as curl --data-binary @FILE does, not as a form");
        }
        byte[] bytes = body == null ? new byte[0] : body.readAllBytes();
        Fields query = visit.query();
        Transfer sent = type.startsWith(ENVELOPE)
                ? Envelope.open(bytes)
                : Transfer.of(
                        Objects.requireNonNullElse(query.text("station"), "upload"),
                        Instant.now(),
                        Origin.LIVE,
                        List.of(new RawFile(Objects.requireNonNullElse(query.text("name"), ""), bytes)),
                        settings(query, visit.display().zone()));
        Intake.Receipt receipt = intake.take(new Transfer(
                sent.id(),
                sent.station(),
                sent.receivedAt(),
                Objects.requireNonNullElse(query.code("origin", Origin.class), sent.origin()),
                sent.files(),
                sent.settings(),
                sent.fault()));
        return HttpResponse.<Intake.Receipt>accepted(URI.create("/api/v1/inspections/" + Links.encode(receipt.id())))
                .body(receipt);
    }

    private static ReadSettings settings(Fields query, ZoneId plantZone) {
        String zone = Objects.requireNonNullElse(query.text("zone"), plantZone.getId());
        try {
            return new ReadSettings(
                    ZoneId.of(zone).getId(),
                    query.text("encoding"),
                    query.code("date_order", ReadSettings.DateOrder.class),
                    null,
                    null,
                    new Header(
                            query.text("part"),
                            null,
                            null,
                            query.text("machine"),
                            query.text("tool"),
                            query.text("lot"),
                            null,
                            null,
                            false));
        } catch (DateTimeException e) {
            throw new HttpStatusException(
                    HttpStatus.BAD_REQUEST, "zone '" + zone + "' is not a time zone such as Europe/Berlin");
        }
    }
}
