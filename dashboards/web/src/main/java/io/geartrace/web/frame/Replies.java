package io.geartrace.web.frame;

import io.geartrace.model.transfer.RawFile;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import java.util.List;
import java.util.Objects;

/** The answers that many routes give. */
public final class Replies {
    private Replies() {}

    /** To be thrown: {@code notFound("inspection", id)}. */
    public static HttpStatusException notFound(String what, Object id) {
        return new HttpStatusException(HttpStatus.NOT_FOUND, "there is no " + what + " '" + id + "'");
    }

    /** One of the files as received, chosen by its number in the query; {@code unnamed} serves where it has no name. */
    public static MutableHttpResponse<byte[]> raw(Visit visit, List<RawFile> files, String unnamed) {
        int number = Objects.requireNonNullElse(visit.query().integer("file"), 1);
        if (number < 1 || number > files.size()) {
            throw notFound("file", number);
        }
        RawFile file = files.get(number - 1);
        return download(
                file.bytes(), MediaType.APPLICATION_OCTET_STREAM, file.name().isEmpty() ? unnamed : file.name());
    }

    /** A file to save. Its name may be any text (RFC 6266). */
    public static MutableHttpResponse<byte[]> download(byte[] bytes, String mediaType, String fileName) {
        String name = fileName.replaceAll("[\\p{Cntrl}/\\\\]", "_");
        return HttpResponse.ok(bytes)
                .contentType(mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                                + Links.encode(name));
    }
}
