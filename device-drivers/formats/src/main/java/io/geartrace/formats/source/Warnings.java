package io.geartrace.formats.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The repairs and assumptions of one reading. A badly worn file gives the first few and a count of the rest. */
public final class Warnings {
    private static final int MOST = 25;

    private final Set<String> messages = new LinkedHashSet<>();
    private int more;

    public void add(String message) {
        if (messages.size() < MOST) {
            messages.add(message);
        } else if (!messages.contains(message)) {
            more++;
        }
    }

    public void add(int line, String message) {
        add("line " + line + ": " + message);
    }

    public List<String> list() {
        return Stream.concat(
                        messages.stream(),
                        Stream.of("and " + more + " more warnings").filter(last -> more > 0))
                .toList();
    }
}
