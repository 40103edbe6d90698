package io.geartrace.web.frame;

import io.geartrace.storage.StorageException;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A store that is away is a 503: the same request is worth sending again. */
@Singleton
final class Outages implements ExceptionHandler<StorageException, HttpResponse<?>> {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    @Override
    @SuppressWarnings("rawtypes") // The interface's own signature.
    public HttpResponse<?> handle(HttpRequest request, StorageException outage) {
        LOG.warn(
                "{} {}: {}",
                request.getMethodName(),
                request.getPath().replaceFirst("^/wall/.*", "/wall/…"),
                outage.getMessage());
        return Problems.refuse(
                        request,
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "a store that GearTrace needs does not answer; try again, and see the server's log for the cause")
                .header(HttpHeaders.RETRY_AFTER, "5");
    }
}
