package io.geartrace.web.frame;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;

/** Turns every error, the framework's too, into a {@link Problem}. A fault of ours is logged and not shown. */
@Singleton
public final class Problems
        implements ErrorResponseProcessor<Object>, ExceptionHandler<InputException, HttpResponse<?>> {
    /** For a filter, which answers instead of throwing. */
    public static MutableHttpResponse<Object> refuse(HttpRequest<?> request, HttpStatus status, String detail) {
        return Problem.answer(request, HttpResponse.status(status), detail);
    }

    @Override
    @SuppressWarnings("rawtypes") // The interface's own signature.
    public HttpResponse<?> handle(HttpRequest request, InputException mistake) {
        return refuse(request, HttpStatus.UNPROCESSABLE_ENTITY, mistake.getMessage());
    }

    @Override
    public MutableHttpResponse<Object> processResponse(ErrorContext context, MutableHttpResponse<?> response) {
        return Problem.answer(context.getRequest(), response, detail(context, response.status()));
    }

    private static String detail(ErrorContext context, HttpStatus status) {
        if (status == HttpStatus.INTERNAL_SERVER_ERROR) {
            return "GearTrace failed to answer; the server's log has the cause";
        }
        if (status == HttpStatus.NOT_FOUND
                && context.getRootCause()
                        .filter(cause -> cause.getClass() == HttpStatusException.class)
                        .isEmpty()) {
            return "there is nothing at this address";
        }
        String detail =
                context.getErrors().stream().map(error -> error.getMessage()).collect(Collectors.joining("; "));
        // What a record's constructor or the JSON parser objects to says more than the framework's wrapping of it.
        for (Throwable cause = context.getRootCause().orElse(null); cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException mistake) {
                return mistake.getMessage();
            }
            if (cause instanceof JsonProcessingException malformed) {
                detail = describe(malformed);
            }
        }
        return detail.isBlank() ? status.getReason() : detail;
    }

    private static String describe(JsonProcessingException malformed) {
        if (malformed instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            String field = mismatch.getPath().stream().map(Problems::step).collect(Collectors.joining("."));
            Class<?> wanted = mismatch.getTargetType();
            return wanted != null && wanted.isEnum()
                    ? field + " must be one of " + Json.text(wanted.getEnumConstants())
                    : field + " has a value of the wrong type";
        }
        return "the body is not the JSON that this route takes: " + malformed.getOriginalMessage();
    }

    private static String step(JsonMappingException.Reference reference) {
        return reference.getFieldName() != null ? reference.getFieldName() : String.valueOf(reference.getIndex());
    }
}
