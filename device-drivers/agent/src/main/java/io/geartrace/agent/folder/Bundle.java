package io.geartrace.agent.folder;

import io.geartrace.model.Sha256;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Files that are read together, as they stand now, set against what was delivered of them before. */
final class Bundle {
    /** Enough of an oversized file to tell in the quarantine what it is. */
    private static final int SAMPLE_BYTES = 64 * 1024;

    private static final int CONTENT_DIGITS = 16;

    private record Member(String name, long stamp, RawFile file, String content, Ledger.@Nullable Entry before) {
        boolean changed() {
            return before == null || !before.content().equals(content);
        }

        /** Already part of an earlier measurement. */
        boolean spent() {
            return before != null && before.used() && !changed();
        }

        /** Q-DAS values go to files of their own, which grow, while the description beside them stays. */
        boolean holdsQdasValues() {
            return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.df[xb]");
        }

        /** The lines that were added, as the earlier ones would otherwise count again. */
        RawFile news() {
            byte[] bytes = file.bytes();
            boolean grown = holdsQdasValues()
                    && before != null
                    && before.used()
                    && before.size() > 0
                    && before.size() < bytes.length
                    && bytes[before.size() - 1] == '\n'
                    && before.content().equals(digest(Arrays.copyOf(bytes, before.size())));
            return grown
                    ? new RawFile(
                            file.name(),
                            Arrays.copyOfRange(
                                    bytes, Objects.requireNonNull(before).size(), bytes.length))
                    : file;
        }
    }

    private final List<Member> members = new ArrayList<>();

    void add(String name, long stamp, RawFile file, Ledger.@Nullable Entry before) {
        members.add(new Member(name, stamp, file, digest(file.bytes()), before));
    }

    private static String digest(byte[] bytes) {
        return Sha256.of(bytes).substring(0, CONTENT_DIGITS);
    }

    /** False where only the times changed, as when a backup touches the files. */
    boolean changed() {
        return members.stream().anyMatch(Member::changed);
    }

    List<RawFile> files() {
        if (oversized()) {
            return members.stream()
                    .map(Member::file)
                    .map(file -> new RawFile(
                            file.name(), Arrays.copyOf(file.bytes(), Math.min(SAMPLE_BYTES, file.bytes().length))))
                    .toList();
        }
        return members.stream()
                .filter(member -> !(member.holdsQdasValues() && member.spent() && hasNewQdasValues()))
                .map(Member::news)
                .toList();
    }

    /** Why the files must not be read as one measurement. */
    @Nullable
    String fault() {
        if (oversized()) {
            return "larger than the " + Transfer.MAX_BYTES + " bytes of a transfer; only its start is kept here";
        }
        if (hasNewQdasValues()) {
            return null;
        }
        return members.stream()
                .filter(Member::spent)
                .findFirst()
                .map(old -> old.file().name()
                        + " still belongs to an earlier measurement; only its partner was written anew")
                .orElse(null);
    }

    /** Writers empty their buffers anywhere, so a file that stops within a line is probably not finished. */
    boolean endsWithinALine() {
        return members.stream()
                .map(member -> member.file().bytes())
                .anyMatch(bytes -> bytes.length == 0 || "\r\n\f\0\u001A".indexOf(bytes[bytes.length - 1]) < 0);
    }

    /** What the ledger is to remember; a member with the same content as before keeps its standing. */
    List<Ledger.Entry> entries(boolean sound) {
        return members.stream()
                .map(member -> {
                    Ledger.Entry before = member.before();
                    // Values that were delivered stay delivered, even if the lines after them were not sound.
                    if (!sound && member.holdsQdasValues() && before != null && before.used()) {
                        return new Ledger.Entry(member.name(), member.stamp(), before.size(), before.content(), true);
                    }
                    return new Ledger.Entry(
                            member.name(),
                            member.stamp(),
                            member.file().bytes().length,
                            member.content(),
                            sound || member.spent());
                })
                .toList();
    }

    private boolean hasNewQdasValues() {
        return members.stream().anyMatch(member -> member.holdsQdasValues() && !member.spent());
    }

    private boolean oversized() {
        return members.stream()
                        .mapToLong(member -> member.file().bytes().length)
                        .sum()
                > Transfer.MAX_BYTES;
    }
}
