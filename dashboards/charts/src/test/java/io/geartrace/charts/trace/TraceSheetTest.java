package io.geartrace.charts.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Json;
import io.geartrace.model.Limits;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the drawn picture, on a trace that rises by 10 µm from roll length 5 to 15. */
class TraceSheetTest {
    private static final double PIXELS_PER_MM = 10;

    private static Figure sheet(Flank flank, boolean internal, double limit) {
        double[] positions =
                IntStream.rangeClosed(0, 200).mapToDouble(i -> 5 + i / 20.0).toArray();
        var trace = new Trace(
                TraceKind.PROFILE,
                1,
                flank,
                null,
                false,
                positions,
                Arrays.stream(positions).map(x -> x + 70).toArray());
        var gear = new GearGeometry(2, 30, 20, 0, null, 20, null, null, internal);
        var ranges = new Ranges(new Range(5, 15), null, null, null);
        var setup = new Setup(
                Conventions.AS_MEASURED,
                ranges,
                ranges,
                List.of(new StatedLimit("Fa", null, Limits.atMost(limit), null)),
                null,
                null,
                null,
                null,
                null);
        GearResult result = Metrology.analyse(
                new Inspection("id", "test", Header.EMPTY, gear, setup, List.of(trace), List.of(), List.of(), null),
                null,
                Tolerances.builtIn());
        var lane = new Lane(result.traces().get(0), result.traces().get(0).characteristics());
        return TraceSheet.of(
                        List.of(lane),
                        gear,
                        List.of(),
                        new TraceSheet.Layout(Display.DEFAULT, 400, new Magnification(2000)))
                .get(0);
    }

    private static BufferedImage picture(Figure figure) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(figure.png(PIXELS_PER_MM * Figure.MM_PER_UNIT)));
    }

    /** The blue pixels above the table, from the top down, as x and y. */
    private static List<int[]> ink(BufferedImage image) {
        List<int[]> found = new ArrayList<>();
        for (int y = 0; y < image.getHeight() * 0.9; y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                var color = new Color(image.getRGB(x, y));
                if (color.getBlue() > color.getRed() + 100) {
                    found.add(new int[] {x, y});
                }
            }
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource({"LEFT, false, -20", "RIGHT, false, 20", "LEFT, true, 20", "RIGHT, true, -20"})
    void theTipIsUpPlusMaterialIsOutwardAndTheMagnificationIsTrue(
            Flank flank, boolean internal, double millimetresRight) throws IOException {
        List<int[]> ink = ink(picture(sheet(flank, internal, 20)));

        assertThat((ink.get(0)[0] - ink.get(ink.size() - 1)[0]) / PIXELS_PER_MM)
                .isCloseTo(millimetresRight, within(0.4));
    }

    @Test
    void theProbeLiesOnTheDrawnTrace() throws IOException {
        Figure figure = sheet(Flank.LEFT, false, 20);
        Matcher data = Pattern.compile("data-probe=\"([^\"]*)\"").matcher(figure.svg());
        assertThat(data.find()).isTrue();
        JsonNode probe = Json.read(data.group(1).replace("&quot;", "\""), JsonNode.class);

        assertThat(probe.at("/positions/200").asDouble()).isEqualTo(15);
        assertThat(probe.at("/deviations/200").asDouble()).isEqualTo(5);
        int[] tip = ink(picture(figure)).get(0);
        double scale = PIXELS_PER_MM * Figure.MM_PER_UNIT;
        assertThat(probe.at("/across/0").asDouble() + 5 * probe.at("/across/1").asDouble())
                .isCloseTo(tip[0] / scale, within(1.0));
        assertThat(probe.at("/along/0").asDouble() + 15 * probe.at("/along/1").asDouble())
                .isCloseTo(tip[1] / scale, within(1.0));
    }

    @Test
    void aFailureIsADarkBarInBlackAndWhite() throws IOException {
        assertThat(darkPixels(sheet(Flank.LEFT, false, 9)) - darkPixels(sheet(Flank.LEFT, false, 11)))
                .isGreaterThan(15_000);
    }

    private static long darkPixels(Figure figure) throws IOException {
        BufferedImage image = picture(figure);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(color -> 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue() < 80)
                .count();
    }
}
