package io.geartrace.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HobGeometryTest {
    private static HobGeometry hob(int starts, boolean leftHand, Double gashLead) {
        return new HobGeometry(3, 20, starts, 12, 73.5, leftHand, gashLead, null, null);
    }

    @Test
    void givesTheWorkedExample() {
        HobGeometry hob = hob(1, false, null);

        assertThat(hob.leadAngle()).isCloseTo(2.3392, within(1e-4));
        assertThat(hob.baseLeadAngle()).isCloseTo(20.1308, within(5e-5));
        assertThat(hob.axialPitch()).isCloseTo(9.4326, within(5e-5));
        assertThat(hob.basePitch()).isCloseTo(8.8564, within(5e-5));
        assertThat(hob.baseDiameter()).isCloseTo(8.1911, within(5e-5));
        assertThat(hob.contactRegion() / 3).isCloseTo(5.85, within(5e-3));
        assertThat(hob.axialEdgeStep()).isCloseTo(9.4326 / 12, within(5e-5));
    }

    @Test
    void theBaseCylinderOfSeveralStartsUnwindsToTheLead() {
        HobGeometry hob = hob(3, false, null);

        assertThat(Math.PI * hob.baseDiameter() * Math.tan(Math.toRadians(hob.baseLeadAngle())))
                .isCloseTo(hob.lead(), within(1e-9));
        assertThat(hob.actionEdgeStep()).isCloseTo(3 * 8.8564 / 12, within(5e-5));
    }

    /** The thread turns by x / H and a gash by x / HN, so the next gash is met when they differ by 1 / i. */
    @ParameterizedTest
    @CsvSource({"false, 2000", "false, -2000", "true, 2000", "true, -2000"})
    void theThreadMeetsTheNextHelicalGashAfterOneEdgeStep(boolean leftHand, double gashLead) {
        HobGeometry hob = hob(2, leftHand, gashLead);
        double x = hob.axialEdgeStep();

        assertThat(Math.abs(x / (leftHand ? -hob.lead() : hob.lead()) - x / gashLead))
                .isCloseTo(1.0 / 12, within(1e-12));
    }

    @Test
    void refusesADiameterThatNoThreadFits() {
        assertThatThrownBy(() -> new HobGeometry(3, 20, 2, 12, 5, false, null, null, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hob diameter");
    }
}
