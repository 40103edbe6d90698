package io.geartrace.app.evaluate;

import io.geartrace.app.cli.UserFiles;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part specifications of a run.
 *
 * @param forAll the one file that was named, which judges every inspection whatever its part number
 */
record Specifications(@Nullable PartSpecification forAll, Map<String, PartSpecification> byPart) {
    static Specifications read(List<Path> paths, Tolerances tolerances) {
        Map<String, PartSpecification> byPart = new HashMap<>();
        for (Path path : paths) {
            for (Path file : UserFiles.expand(path, name -> name.matches(".*\\.(ya?ml|json)"))) {
                PartSpecification specification = UserFiles.read(file, bytes -> {
                    PartSpecification read = PartSpecificationReader.read(bytes);
                    tolerances.check(read);
                    return read;
                });
                if (byPart.put(specification.part(), specification) != null) {
                    throw new InputException(file + ": a second specification of part " + specification.part());
                }
            }
        }
        boolean single = paths.size() == 1 && !Files.isDirectory(paths.get(0));
        return new Specifications(single ? byPart.values().iterator().next() : null, byPart);
    }

    /** Where specifications were given, an inspection that has none is refused rather than judged by less. */
    @Nullable
    PartSpecification of(Inspection inspection) {
        PartSpecification found = forAll != null ? forAll : byPart.get(inspection.part());
        if (found == null && !byPart.isEmpty()) {
            throw new InputException("none of the specifications is for part " + inspection.part());
        }
        return found;
    }
}
