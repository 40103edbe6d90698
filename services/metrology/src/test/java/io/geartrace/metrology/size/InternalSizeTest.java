package io.geartrace.metrology.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.geometry.GearGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No printed example was found for internal gears, so a pin is laid in a space that is drawn point by point. */
class InternalSizeTest {
    @ParameterizedTest
    @CsvSource({"40, 0", "41, 0.3", "60, -0.4"})
    void aPinAtTheComputedDimensionJustTouchesTheFlank(int teeth, double shift) {
        double module = 2;
        double pin = 3.2;
        double alpha = Math.toRadians(20);
        var gear = new GearGeometry(module, teeth, 20, 0, shift, 20, null, null, true);
        double between = ToothSize.nominal(gear).dimension(ToothSize.Gauge.PINS, pin);
        double centre = (between + pin) / 2 / (teeth % 2 == 0 ? 1 : Math.cos(Math.PI / 2 / teeth));

        double base = teeth * module / 2 * Math.cos(alpha);
        double halfSpaceAtBase = (Math.PI / 2 - 2 * shift * Math.tan(alpha)) / teeth + Math.tan(alpha) - alpha;
        double nearest = Double.POSITIVE_INFINITY;
        for (double roll = 0; roll < 0.8; roll += 1e-5) {
            double angle = halfSpaceAtBase - roll;
            double x = base * (Math.cos(angle) - roll * Math.sin(angle));
            double y = base * (Math.sin(angle) + roll * Math.cos(angle));
            nearest = Math.min(nearest, Math.hypot(x - centre, y));
        }

        assertThat(nearest).isCloseTo(pin / 2, within(1e-6));
        assertThat(ToothSize.ofDimension(gear, ToothSize.Gauge.PINS, pin, between - 0.1)
                        .thickness())
                .isGreaterThan(ToothSize.nominal(gear).thickness());
    }

    @Test
    void theSuggestedBallAndSpanTouchMidFlank() {
        for (boolean internal : new boolean[] {false, true}) {
            ToothSize tooth = ToothSize.nominal(new GearGeometry(2, 50, 20, 15, 0.0, 20, null, null, internal));

            assertThat(tooth.contactDiameter(tooth.idealBall()))
                    .isCloseTo(tooth.gear().referenceDiameter(), within(1e-6));
            assertThat(tooth.spanContactDiameter(tooth.spanTeeth()))
                    .isCloseTo(tooth.gear().referenceDiameter(), within(1.1));
        }
    }
}
