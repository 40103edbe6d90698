package io.geartrace.spc.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.alarm.Alarm;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small run of the simulation against its targets. */
class SimulationTest {
    @ParameterizedTest
    @CsvSource({"0.02,", "0.05,", "0.1,", "0.02,50", "0.05,50", "0.1,50"})
    void warnsFivePartsBeforeTheFirstReject(double rate, Integer baseline) {
        Simulation.Warning warning = Simulation.drifting(rate, baseline, 200, 7001);
        assertThat(warning.inTime()).isGreaterThanOrEqualTo(0.93);
        assertThat(warning.covered()).as("the forecast's 80 % range").isBetween(0.7, 0.9);
    }

    @Test
    void warnsInTimeAsOneOfAGearsStreams() {
        assertThat(Simulation.driftingInGear(0.1, 400, 7002)).isGreaterThanOrEqualTo(0.93);
    }

    @Test
    void aStableProcessSeldomWarns() {
        Map<Alarm.Kind, Double> rates = Simulation.stable(null, 100, 1000, 7003);
        assertThat(rates.get(Alarm.Kind.NEAR_LIMIT) + rates.get(Alarm.Kind.DRIFT))
                .isBetween(0.01, 0.2);
    }

    @Test
    void aCapableGearPagesLessThanOnceInAHundredParts() {
        assertThat(Simulation.gear(5 / 3.0, 10, 500, 7004).values().stream()
                        .mapToDouble(rate -> rate)
                        .sum())
                .isLessThanOrEqualTo(1);
    }
}
