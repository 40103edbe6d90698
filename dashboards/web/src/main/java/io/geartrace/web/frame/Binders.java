package io.geartrace.web.frame;

import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.PostponedRequestArgumentBinder;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import jakarta.inject.Singleton;

/** Lets routes declare {@link Visit} and {@link Paging} parameters. Both are bound late, after the access filter. */
final class Binders {
    private Binders() {}

    @Singleton
    static final class ForVisit implements TypedRequestArgumentBinder<Visit>, PostponedRequestArgumentBinder<Visit> {
        @Override
        public Argument<Visit> argumentType() {
            return Argument.of(Visit.class);
        }

        @Override
        public BindingResult<Visit> bind(ArgumentConversionContext<Visit> context, HttpRequest<?> request) {
            return () -> Visit.of(request);
        }
    }

    @Singleton
    static final class ForPaging implements TypedRequestArgumentBinder<Paging>, PostponedRequestArgumentBinder<Paging> {
        @Override
        public Argument<Paging> argumentType() {
            return Argument.of(Paging.class);
        }

        @Override
        public BindingResult<Paging> bind(ArgumentConversionContext<Paging> context, HttpRequest<?> request) {
            return () -> Visit.of(request).map(Visit::paging);
        }
    }
}
