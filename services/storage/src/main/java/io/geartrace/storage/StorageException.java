package io.geartrace.storage;

/** A store is away or failed. The data is not at fault, so the same work is worth trying again. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StorageException(String what, Throwable cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}
