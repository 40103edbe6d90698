package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.Arrays;
import java.util.Optional;

/** Causes that come round once a turn: a blank that was cut off centre or askew. */
final class Clamping {
    private static final String OR_ON_THE_TESTER =
            " A gear that sat so on the tester looks the same: clamp it anew, half a turn round, and measure again to tell.";
    private static final String CHECK_FIXTURE =
            "Check the arbor and the fixture for runout and chips, and the fit of the blank's bore.";

    private Clamping() {}

    /**
     * An eccentric blank moves the flanks both along the pitch circle and radially, by the same amount. A fault in the
     * drive of the table does the first alone, and feed marks, which wind round the gear once, do the second alone.
     */
    static Optional<Suspect> eccentricity(Symptoms symptoms, boolean feedMarks) {
        double tolerance = Math.min(symptoms.tolerance("Fr"), symptoms.tolerance("Fp"));
        double alongPitch = symptoms.value("ecc", null, null);
        double radially = symptoms.value("eccr", null, null);
        if (!(2 * alongPitch >= Suspect.MATTERS * tolerance)) {
            return feedMarks ? Optional.empty() : fromRunoutAlone(symptoms, radially, tolerance);
        }
        double direction = symptoms.value("eccAngle", null, null);
        String index = "The index has a wave once a turn, as an eccentricity of " + um(alongPitch) + " would give";
        if (Double.isNaN(direction)) {
            return Optional.of(Suspect.of(
                    Cause.ECCENTRIC_BLANK,
                    2 * alongPitch,
                    tolerance,
                    "The blank was probably mounted " + um(alongPitch) + " off centre.",
                    index
                            + ". The index of one flank gives no direction, and cannot tell this from a fault in the drive of the table.",
                    CHECK_FIXTURE));
        }
        String radial = "; the runout answers to one of " + um(radially) + ".";
        if (!feedMarks && radially < alongPitch / 2) {
            return Optional.of(
                    Suspect.of(
                            Cause.HIDDEN_RUNOUT,
                            2 * alongPitch,
                            tolerance,
                            "The pitch swings by " + um(2 * alongPitch)
                                    + " once a turn, with little runout to match: hidden runout.",
                            index + radial
                                    + " This cannot tell a fault in the drive of the table (or the mould) from a blank that was cut off"
                                    + " centre and then shaved, honed or bored true to its teeth.",
                            "Centring the blank at this step will not cure it. Check the table's drive, and the clamping at the first cut."));
        }
        int tooth = (int) (Math.round(direction * symptoms.gear.teeth() / 360) % symptoms.gear.teeth()) + 1;
        return Optional.of(Suspect.of(
                Cause.ECCENTRIC_BLANK,
                2 * alongPitch,
                tolerance,
                "The blank was mounted " + um(alongPitch) + " off centre: the teeth lie toward tooth " + tooth + ", "
                        + Math.round(direction) + "° from tooth 1.",
                index + radial + (feedMarks ? " The feed marks disturb the runout." : "") + OR_ON_THE_TESTER,
                CHECK_FIXTURE));
    }

    private static Optional<Suspect> fromRunoutAlone(Symptoms symptoms, double radially, double tolerance) {
        Optional<Harmonic> runout = runoutWave(symptoms.result);
        double rolled = symptoms.value("Frd", null, null);
        double swing = !Double.isNaN(radially)
                ? 2 * radially
                : runout.map(wave -> 2 * wave.amplitude()).orElse(rolled);
        if (!(swing >= Suspect.MATTERS * tolerance)) {
            return Optional.empty();
        }
        String toward = runout.map(wave -> ": the teeth lie toward space "
                        + (Math.floorMod(
                                        Math.round(Math.atan2(wave.sine(), wave.cosine())
                                                / (2 * Math.PI)
                                                * symptoms.gear.teeth()),
                                        symptoms.gear.teeth())
                                + 1))
                .orElse("");
        return Optional.of(Suspect.of(
                Cause.ECCENTRIC_BLANK,
                swing,
                tolerance,
                "The blank was probably mounted " + um(swing / 2) + " off centre" + toward + ".",
                (runout.isPresent() || Double.isNaN(rolled)
                                ? "The runout swings by " + um(swing) + " once a turn"
                                : "The long wave of the rolling test swings by " + um(swing))
                        + ", but the pitch does not confirm it." + OR_ON_THE_TESTER,
                CHECK_FIXTURE));
    }

    private static Optional<Harmonic> runoutWave(GearResult result) {
        Curve runout = result.pitch().runout();
        GearGeometry gear = result.geometry();
        if (runout == null
                || gear == null
                || runout.size() != gear.teeth()
                || Arrays.stream(runout.y()).anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        return Harmonic.fit(
                Curve.of(runout.x(), space -> Harmonic.angle(space, gear.teeth()))
                        .y(),
                runout.y());
    }

    /** An axis that leans by γ swings fHb by ±γ·b, and gives the face a runout of γ·d. */
    static Optional<Suspect> wobble(Symptoms symptoms) {
        double swing = symptoms.value("wob", null, null);
        double tolerance = symptoms.tolerance("fHb");
        if (!(swing >= Suspect.MATTERS * tolerance)) {
            return Optional.empty();
        }
        GearGeometry gear = symptoms.gear;
        double lean = swing / symptoms.slopeLength(TraceKind.LEAD);
        String doubt = symptoms.all("wob").get(0).note();
        return Optional.of(Suspect.of(
                Cause.BLANK_WOBBLE,
                swing,
                tolerance,
                "The blank wobbled: its face ran out by about " + um(lean * gear.referenceDiameter())
                        + " at the reference diameter.",
                "fHb swings by ±" + um(swing) + " once a turn" + (doubt == null ? "" : " (" + doubt + ")") + "."
                        + OR_ON_THE_TESTER,
                "Clean the clamping face, and check that the blank's face is square to its bore."));
    }
}
