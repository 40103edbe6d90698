package io.geartrace.formats.source;

import io.geartrace.formats.text.Text;
import io.geartrace.model.inspection.Inspection;
import java.util.List;

/** A file format: text in, inspections out. An implementation has no state, and is listed in {@code Formats}. */
public interface Format {
    /** The short name that inspections carry. It is stored, so it never changes. */
    String code();

    /** Whether the content is meant as this format, even if it is damaged: {@link #read} then names the damage. */
    boolean recognises(Text text);

    /** At least one inspection, or an {@link InputException}. An empty id is filled from the transfer; a record of a file that grows needs one from its own content. */
    List<Inspection> read(Source source);

    /** Whether all files of a transfer go into one {@link Source}, as a description and its values do. */
    default boolean readsFilesTogether() {
        return false;
    }
}
