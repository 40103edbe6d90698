package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.size.ToothSize;
import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every ISO 1328, DIN 3962, span, pin and chordal row of the table of printed values. */
class PrintedValuesTest {
    private record Printed(
            String standard, Map<String, String> inputs, String quantity, double value, double tolerance) {
        /** The upper end of a range such as 50..125, which belongs to it. */
        double input(String name, double otherwise) {
            String text = inputs.get(name);
            return text == null
                    ? otherwise
                    : text.equals("over 100")
                            ? 101
                            : Double.parseDouble(
                                    text.replaceFirst("^.*\\.\\.", "").replaceFirst("( \\(.*|in)$", ""));
        }
    }

    private static List<Printed> rows(String standard, int expected) {
        List<Printed> rows = new ArrayList<>();
        for (String line : new String(TestData.bytes("standards.csv"), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            String[] cells = line.split(",", -1);
            if (cells[0].matches(standard)) {
                Map<String, String> inputs = Stream.of(cells[1].split(";"))
                        .filter(input -> input.contains("="))
                        .collect(Collectors.toMap(input -> input.split("=", -1)[0], input -> input.split("=", -1)[1]));
                rows.add(new Printed(
                        cells[0], inputs, cells[2], Double.parseDouble(cells[3]), Double.parseDouble(cells[5])));
            }
        }
        assertThat(rows).hasSize(expected);
        return rows;
    }

    @Test
    void iso1328() {
        for (Printed row : rows("ISO 1328-1:2013", 12)) {
            assertThat(limit(Tolerances.ISO_2013, row, "A", row.quantity().replaceFirst("T$", "")))
                    .as(row.toString())
                    .isEqualTo(row.value());
        }
    }

    @Test
    void din3962() {
        for (Printed row : rows("DIN 3962.*", 282)) {
            String symbol =
                    Map.of("ff", "ffa", "Ff", "Fa", "Fpz/8", "Fpz8").getOrDefault(row.quantity(), row.quantity());
            assertThat(limit("din-3962", row, "Q", symbol)).as(row.toString()).isEqualTo(row.value());
        }
    }

    @Test
    void spanPinsAndChordsAndBackAgain() {
        for (Printed row : rows("span|over balls|over pins|chordal", 25)) {
            double unit = row.inputs().containsKey("Pnd") ? 25.4 : 1;
            double module = row.input("mn", 25.4 / row.input("Pnd", 1));
            var gear = new GearGeometry(
                    module,
                    (int) row.input("z", 0),
                    row.input("alpha_n", 0),
                    row.input("beta", 0),
                    row.input("x", 0),
                    20,
                    null,
                    null,
                    false);
            ToothSize tooth = row.inputs().containsKey("sn")
                    ? new ToothSize(gear, row.input("sn", 0) * unit)
                    : ToothSize.nominal(gear);
            ToothSize.Gauge gauge = row.quantity().equals("MdK") ? ToothSize.Gauge.BALLS : ToothSize.Gauge.PINS;
            int k = (int) row.input("k", 0);
            double ball = row.input("D", 0) * unit;

            double found = switch (row.quantity()) {
                case "Wk" -> tooth.span(k);
                case "MdK", "MdR" -> tooth.dimension(gauge, ball);
                case "chordal thickness" -> tooth.chordalThickness();
                case "chordal height" -> tooth.chordalHeight();
                default -> tooth.thickness();
            };
            ToothSize back = switch (row.quantity()) {
                case "Wk" -> ToothSize.ofSpan(gear, k, found + 0.1);
                case "MdK", "MdR" -> ToothSize.ofDimension(gear, gauge, ball, found + 0.1);
                default -> ToothSize.ofChord(gear, tooth.chordalThickness() + 0.1);
            };

            assertThat(found / unit).as(row.toString()).isCloseTo(row.value(), within(row.tolerance()));
            assertThat(
                            k > 0
                                    ? back.span(k) - found
                                    : ball > 0
                                            ? back.dimension(gauge, ball) - found
                                            : back.chordalThickness() - tooth.chordalThickness())
                    .isCloseTo(0.1, within(1e-9));
        }
    }

    private static double limit(String standard, Printed row, String classInput, String symbol) {
        double diameter = row.input("d", 100);
        var sizes = new Sizes(row.input("mn", 2), (int) row.input("z", 50), diameter, row.input("b", 20), 0, diameter);
        return Tolerances.builtIn()
                .standard(standard)
                .classLimits(String.valueOf((int) row.input(classInput, 0)), sizes)
                .limits()
                .get(symbol);
    }
}
