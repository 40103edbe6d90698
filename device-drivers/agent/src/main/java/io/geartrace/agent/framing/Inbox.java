package io.geartrace.agent.framing;

import io.geartrace.model.transfer.RawFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a protocol hands over what it has received. */
public interface Inbox {
    /**
     * Returns once the file is safe on disk, however long that takes. Only then may the sender be acknowledged.
     *
     * @param fault what went wrong on the line, if the file is not whole
     */
    void accept(RawFile file, @Nullable String fault) throws IOException;

    /** Says whether a polled device answers. */
    default void answering(boolean answers) {}
}
