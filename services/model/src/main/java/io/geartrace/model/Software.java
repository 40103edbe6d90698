package io.geartrace.model;

import java.util.Objects;

/** The version that evaluations, reports and certificates name. */
public final class Software {
    public static final String VERSION =
            Objects.requireNonNullElse(Software.class.getPackage().getImplementationVersion(), "development");

    private Software() {}
}
