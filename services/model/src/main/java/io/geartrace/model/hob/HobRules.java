package io.geartrace.model.hob;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a type of hob is judged: the {@code hob} section of its part specification.
 *
 * @param contactLength the contact region in mm; it overrides the file's
 * @param require tests without which an inspection is incomplete, beyond those that {@code decide} needs
 */
public record HobRules(Deciding decide, @Nullable Double contactLength, List<TraceKind> require) {
    public static final HobRules DEFAULT = new HobRules(Deciding.MEASURED, null, List.of());

    public HobRules {
        require = List.copyOf(require);
        if (contactLength != null && !(contactLength > 0 && Double.isFinite(contactLength))) {
            throw new InputException("the contact length must be above 0, not " + contactLength);
        }
    }

    /** Which group of tests gives the verdict and the class. */
    public enum Deciding implements Coded {
        /** The line of action, and whichever element tests were made. */
        MEASURED,
        LINE_OF_ACTION,
        ELEMENTS,
        /** Both groups must be there and pass. */
        BOTH,
        /** The better group gives the result. */
        EITHER;

        /** As a certificate prints it. */
        public String describe() {
            return switch (this) {
                case MEASURED -> "line of action, and the element tests that were made";
                case LINE_OF_ACTION -> "line of action alone";
                case ELEMENTS -> "element tests alone";
                case BOTH -> "line of action and element tests";
                case EITHER -> "line of action or element tests, whichever is better";
            };
        }
    }
}
