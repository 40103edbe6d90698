package io.geartrace.web.frame;

import io.geartrace.model.Sha256;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Style sheets, scripts and icons, from the resources under {@code assets/}. Nothing comes from the internet. */
@Controller("/assets")
final class Assets {
    private static final Pattern NAME = Pattern.compile("[a-z0-9-]+\\.(css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css; charset=utf-8", "js", "text/javascript; charset=utf-8", "svg", "image/svg+xml");
    private static final String HTMX = "/META-INF/resources/webjars/htmx.org/2.0.4/dist/htmx.min.js";

    @Open
    @Get(value = "/{name}", produces = "*/*")
    HttpResponse<byte[]> asset(HttpRequest<?> request, String name) throws IOException {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw Replies.notFound("file", name);
        }
        try (InputStream in = Assets.class.getResourceAsStream(name.equals("htmx.js") ? HTMX : "/assets/" + name)) {
            if (in == null) {
                throw Replies.notFound("file", name);
            }
            byte[] bytes = in.readAllBytes();
            String tag = '"' + Sha256.of(bytes) + '"';
            return (tag.equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
                            ? HttpResponse.<byte[]>notModified()
                            : HttpResponse.ok(bytes).contentType(TYPES.get(parts.group(1))))
                    .header(HttpHeaders.ETAG, tag)
                    .header(HttpHeaders.CACHE_CONTROL, "no-cache");
        }
    }
}
