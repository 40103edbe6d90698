package io.geartrace.app.simulate;

import io.geartrace.model.InputException;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fault as the command line writes it: {@code eccentricity=20,90}. */
final class FaultNotation {
    static final String HELP = """
            eccentricity=UM[,DEG], wobble=UM[,DEG], pressure-angle=DEG[,RIGHT_DEG], helix=DEG, taper=UM, infeed=UM, \
            crowning=UM, tip-relief=UM[,MM], twist=UM, feed-marks=FEED_MM[,HOB_MM], hob-runout=UM[,DEG], \
            thread-error=UM[,STARTS], damage-left=UM[,TOOTH], damage-right=UM[,TOOTH], waviness=UM,ORDER, \
            tool-wear=UM, wear-left=UM, wear-right=UM""";

    private static final double DAMAGE_RADIUS = 0.5;

    private final String text;
    private final String name;
    private final double[] values;
    private int valuesUsed = 1;

    FaultNotation(String text) {
        this.text = text;
        String[] halves = text.split("=", 2);
        name = halves[0].strip().toLowerCase(Locale.ROOT);
        if (halves.length < 2) {
            throw mistake("give an amount, as in " + name + "=10");
        }
        values = Stream.of(halves[1].split(",", -1)).mapToDouble(this::number).toArray();
    }

    Fault onGear(Design design) {
        double amount = values[0];
        return allUsed(
                switch (name) {
                    case "eccentricity" -> new Fault.Eccentricity(amount, second(0));
                    case "wobble" -> new Fault.Wobble(amount, second(0));
                    case "pressure-angle" -> new Fault.PressureAngle(amount, second(amount));
                    case "helix" -> new Fault.Helix(amount);
                    case "taper" -> new Fault.Taper(amount);
                    case "infeed" -> new Fault.Infeed(amount);
                    case "crowning" -> new Fault.Crowning(amount);
                    case "tip-relief" -> new Fault.TipRelief(amount, second(design.module()));
                    case "twist" -> new Fault.Twist(amount);
                    case "feed-marks" -> new Fault.FeedMarks(amount, second(80));
                    case "hob-runout" -> new Fault.HobRunout(amount, second(0));
                    case "thread-error" -> new Fault.ThreadError(count(3), amount);
                    case "damage-left" -> new Fault.Damage(count(1), Side.LEFT, amount, DAMAGE_RADIUS);
                    case "damage-right" -> new Fault.Damage(count(1), Side.RIGHT, amount, DAMAGE_RADIUS);
                    case "waviness" -> new Fault.Waviness(count(0), amount, 0);
                    case "tool-wear" -> new Fault.ToolWear(amount);
                    case "wear-left" -> new Fault.ServiceWear(Side.LEFT, amount);
                    case "wear-right" -> new Fault.ServiceWear(Side.RIGHT, amount);
                    default -> throw mistake("a gear's faults are " + HELP);
                });
    }

    SimulatedHob onHob(SimulatedHob hob) {
        Function<HobFault, String> code =
                fault -> fault.name().toLowerCase(Locale.ROOT).replace('_', '-');
        HobFault fault = Stream.of(HobFault.values())
                .filter(known -> code.apply(known).equals(name))
                .findFirst()
                .orElseThrow(() -> mistake("a hob's faults are "
                        + Stream.of(HobFault.values()).map(code).collect(Collectors.joining(", "))));
        return hob.fault(allUsed(fault), values[0]);
    }

    private double second(double otherwise) {
        valuesUsed = 2;
        return values.length > 1 ? values[1] : otherwise;
    }

    private int count(int otherwise) {
        double value = second(otherwise);
        if (value < 1 || value != Math.rint(value)) {
            throw mistake("the second value must be a whole number from 1 up");
        }
        return (int) value;
    }

    private <T> T allUsed(T fault) {
        if (values.length > valuesUsed) {
            throw mistake("too many values; write decimals with a point");
        }
        return fault;
    }

    private double number(String word) {
        if (!word.strip().matches("[-+]?(\\d{1,6}(\\.\\d*)?|\\.\\d+)")) {
            throw mistake("'" + word + "' is not a number");
        }
        return Double.parseDouble(word);
    }

    private InputException mistake(String cause) {
        return new InputException("--fault " + text + ": " + cause);
    }
}
