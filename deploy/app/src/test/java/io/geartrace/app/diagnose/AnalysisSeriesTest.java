package io.geartrace.app.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnalysisSeriesTest {
    @Test
    void twistWavinessAndRollingReachInfluxDb() {
        Plant plant = Plant.shared();
        String id = plant.api()
                .upload(SimulatedGear.good(new Design("analysed", 2, 24, 20, 0, 20, 7), 1)
                        .with(new Fault.Twist(10), new Fault.Waviness(83, 0.5, 0))
                        .measuredBy(Plan.STANDARD
                                .withTeeth(24)
                                .withPoints(160)
                                .withGrid(3)
                                .withRolling())
                        .traceSheet());
        // The outer leads span 95 % of the profile.
        Map<String, Double> expected = Map.of("Sb", 9.5, "Wga", 0.5);
        await().atMost(Api.PATIENCE).untilAsserted(() -> {
            for (String symbol : List.of("Sb", "FT", "Wga", "Fis")) {
                var rows = plant.influx("SELECT value FROM metric WHERE inspection = '" + id + "' AND symbol = '"
                        + symbol + "' AND flank = 'left'");
                assertThat(rows).as(symbol).hasSize(1);
                if (expected.containsKey(symbol)) {
                    assertThat(rows.at("/0/1").asDouble())
                            .as(symbol)
                            .isCloseTo(expected.get(symbol), within(expected.get(symbol) / 10));
                }
            }
        });
    }
}
