package io.geartrace.web.frame;

import io.geartrace.storage.Page;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.util.List;
import java.util.Objects;

/** The query parameters {@code limit} and {@code offset}. A route gets them by declaring a parameter of this type. */
public record Paging(int limit, int offset) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int LARGEST_LIMIT = 1000;

    /** A larger limit is cut to the largest; {@code total} tells the client that there is more. */
    static Paging of(Fields query) {
        int limit = Objects.requireNonNullElse(query.integer("limit"), DEFAULT_LIMIT);
        int offset = Objects.requireNonNullElse(query.integer("offset"), 0);
        if (limit < 1 || offset < 0) {
            throw new HttpStatusException(HttpStatus.BAD_REQUEST, "limit must be 1 or more, and offset 0 or more");
        }
        return new Paging(Math.min(limit, LARGEST_LIMIT), offset);
    }

    /** This page of a list that is held whole. */
    public <T> Page<T> slice(List<T> all) {
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}
