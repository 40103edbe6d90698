package io.geartrace.spc.gauge;

import io.geartrace.model.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A gauge study of either kind, with the readings behind it. Exactly one of the two results is present. */
public record GaugeStudy(
        @Nullable TypeOneStudy typeOne, @Nullable GaugeRr rr, List<Trials.Trial> readings, List<String> notes) {

    /** A reference value makes it a type 1 study, and else it is gauge R&amp;R. */
    public static GaugeStudy of(
            List<Trials.Trial> readings, @Nullable Double reference, @Nullable Double tolerance, List<String> notes) {
        boolean oneMaster = readings.stream().map(Trials.Trial::part).distinct().count() == 1;
        if (reference == null) {
            if (oneMaster) {
                throw new InputException(
                        "give the master's reference value for a type 1 study, or a part column with 2 or more parts for gauge R&R");
            }
            return new GaugeStudy(null, GaugeRr.of(new Trials(readings), tolerance), readings, notes);
        }
        if (!oneMaster) {
            throw new InputException(
                    "a type 1 study measures one master, and this table has several parts; leave the reference out for gauge R&R");
        }
        if (tolerance == null) {
            throw new InputException("a type 1 study needs the tolerance");
        }
        return new GaugeStudy(
                TypeOneStudy.of(
                        readings.stream().mapToDouble(Trials.Trial::value).toArray(), reference, tolerance),
                null,
                readings,
                notes);
    }
}
