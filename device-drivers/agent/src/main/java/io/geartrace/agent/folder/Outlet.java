package io.geartrace.agent.folder;

import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a watched folder's files go. */
public interface Outlet {
    /** The part that these files are about; empty if no reader takes them. */
    Optional<String> partOf(List<RawFile> files);

    /** Returns once the files are safe on disk. */
    void store(List<RawFile> files, Origin origin, String part, @Nullable String fault) throws IOException;
}
