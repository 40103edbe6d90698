package io.geartrace.simulator.hob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SimulatedHobTest {
    private static final HobDesign DESIGN = new HobDesign("H", 3, 20, 1, 72, 73.5);

    @Test
    void aSeedRepeatsItsSheet() {
        byte[] sheet = SimulatedHob.inService(DESIGN, "T", 2, 7).sheet();

        assertThat(SimulatedHob.inService(DESIGN, "T", 2, 7).sheet()).isEqualTo(sheet);
        assertThat(SimulatedHob.inService(DESIGN, "T", 2, 8).sheet()).isNotEqualTo(sheet);
    }

    @Test
    void eccentricityShowsTwiceAtTheTipAndByTheSineOnTheLineOfAction() {
        var hob = new SimulatedHob(DESIGN, "T", 1).fault(HobFault.ECCENTRICITY, 10);

        assertThat(range(hob, "tip-runout,1,")).isCloseTo(20, within(0.05));
        assertThat(range(hob, "line-of-action,1,left")).isCloseTo(6.84, within(0.03));
    }

    @Test
    void aBulgingEdgeEscapesTheLeadTest() {
        var hob = new SimulatedHob(DESIGN, "T", 1).fault(HobFault.EDGE_BULGE, 10);

        assertThat(range(hob, "hob-lead,1,left")).isZero();
        assertThat(range(hob, "line-of-action,1,left")).isGreaterThan(10);
    }

    private static double range(SimulatedHob hob, String rowStart) {
        var values = new String(hob.sheet(), StandardCharsets.UTF_8)
                .lines()
                .filter(row -> row.startsWith(rowStart))
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                .summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
