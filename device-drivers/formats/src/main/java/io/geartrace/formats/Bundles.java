package io.geartrace.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that belong together by their names: a description and its values. */
final class Bundles {
    /** Name endings. The description comes first in a bundle. */
    private record Family(String description, List<String> values, List<String> extras) {
        Stream<String> endings() {
            return Stream.of(List.of(description), values, extras).flatMap(List::stream);
        }
    }

    private record Member(Family family, String stem, String ending) {}

    private static final List<Family> FAMILIES = List.of(
            new Family(".dfd", List.of(".dfx", ".dfb"), List.of()),
            new Family("_hdr.txt", List.of("_chr.txt"), List.of("_fet.txt")));

    private Bundles() {}

    static List<List<Path>> of(List<Path> files) {
        Map<String, List<Path>> bundles = new LinkedHashMap<>();
        for (Path file : files.stream().distinct().toList()) {
            Optional<Member> member = member(file);
            String key = member.map(m -> m.stem() + m.family().description()).orElse(file.toString());
            List<Path> bundle = bundles.computeIfAbsent(key, first -> new ArrayList<>());
            bundle.add(
                    member.filter(m -> m.ending().equals(m.family().description()))
                                    .isPresent()
                            ? 0
                            : bundle.size(),
                    file);
        }
        return bundles.values().stream().map(List::copyOf).toList();
    }

    static boolean lacksPartner(List<Path> bundle) {
        List<Member> members =
                bundle.stream().flatMap(file -> member(file).stream()).toList();
        return !members.isEmpty()
                && (members.stream().noneMatch(m -> m.ending().equals(m.family().description()))
                        || members.stream().noneMatch(m -> m.family().values().contains(m.ending())));
    }

    private static Optional<Member> member(Path file) {
        String path = file.toString();
        return FAMILIES.stream()
                .flatMap(family -> family.endings()
                        .filter(end -> path.regionMatches(true, path.length() - end.length(), end, 0, end.length()))
                        .map(end -> new Member(family, path.substring(0, path.length() - end.length()), end)))
                .findFirst();
    }
}
