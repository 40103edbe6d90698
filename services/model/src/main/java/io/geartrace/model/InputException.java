package io.geartrace.model;

import java.util.Objects;

/** A fault in what a user gave us. Its message is shown as it is, so it names the place, the cause and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault on a line, counted from 1. */
    public static InputException atLine(int line, String message) {
        return new InputException("line " + line + ": " + message);
    }

    /** The same fault with the file's name in front. */
    public InputException in(String file) {
        return new InputException(file + ": " + getMessage(), this);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
