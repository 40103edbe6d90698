package io.geartrace.web.frame;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Produces;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a controller that takes forms and gives HTML, where Micronaut would expect JSON both ways. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Consumes(MediaType.ALL)
@Produces(MediaType.TEXT_HTML)
public @interface Pages {}
