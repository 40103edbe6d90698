package io.geartrace.web.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes an API route. Its path, parameters, role and schemas are read from the method's signature. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Operation {
    /** What it does, in one line. */
    String value();

    String details() default "";

    /** Query parameters that the signature does not show, one to a line as {@code "name: what it means"}. */
    String[] query() default {};

    /** The status of success. */
    int status() default 200;
}
