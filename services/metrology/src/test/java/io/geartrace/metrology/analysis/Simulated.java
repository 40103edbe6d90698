package io.geartrace.metrology.analysis;

import io.geartrace.formats.Formats;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Takes simulated gears the way of real ones: as a file, through the reader, to the evaluation. */
public final class Simulated {
    public static final List<Design> DESIGNS = List.of(Design.SPUR, Design.RIGHT_HAND, Design.LEFT_HAND);

    private Simulated() {}

    public static Inspection read(byte[] file) {
        return Formats.read(file, ReadSettings.NONE).get(0);
    }

    public static Inspection read(SimulatedGear gear) {
        return read(gear.traceSheet());
    }

    public static PartSpecification part(String yaml) {
        return PartSpecificationReader.read(("part: PN-100\nrevision: A\n" + yaml).getBytes(StandardCharsets.UTF_8));
    }

    public static GearResult analyse(SimulatedGear gear) {
        return analyse(read(gear), null);
    }

    public static GearResult analyse(Inspection inspection, PartSpecification part) {
        return Metrology.analyse(inspection, part, Tolerances.builtIn());
    }

    public static double value(GearResult result, String symbol, Flank flank, Integer tooth) {
        return result.evaluation().find(symbol, flank, tooth).orElseThrow().value();
    }

    /** A sheet of a spur gear of 30 teeth, module 2 and face width 20, with the given rows. */
    public static Inspection sheet(CharSequence rows) {
        return read(("""
                part,PN-100
                module,2
                teeth,30
                pressure_angle,20
                face_width,20
                tip_diameter,64
                convention,as-measured
                profile_from,5
                profile_to,14
                lead_from,1
                lead_to,19
                trace,tooth,flank,position,deviation,at
                """ + rows).getBytes(StandardCharsets.UTF_8));
    }
}
