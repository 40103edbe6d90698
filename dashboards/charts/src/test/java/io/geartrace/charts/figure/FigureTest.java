package io.geartrace.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

public class FigureTest {
    /** A small chart whose title, legend, axis and tool tips all carry the name. */
    public static Figure chart(String name) {
        var data = new DefaultXYDataset();
        data.addSeries(name, new double[][] {{1, 2, 3}, {0.5, -1.5, 4}});
        var renderer = new XYLineAndShapeRenderer();
        renderer.setDefaultToolTipGenerator((dataset, series, item) -> name);
        renderer.setURLGenerator((dataset, series, item) -> "/inspections/" + item);
        var plot = new XYPlot(data, Theme.integerAxis(name), Theme.axis("fHα, µm"), renderer);
        return Figure.of(Theme.chart(name, plot, true), Figure.PAGE_WIDTH, 220, name);
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> texts(Document svg, String tag) {
        var nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "a,b c=\"d\"\\", "齿轮轴", "]]>&amp;"})
    void usersTextStaysTextInSvg(String name) throws Exception {
        String svg = chart(name).svg();

        Document document = parse(svg);
        assertThat(texts(document, "text")).contains(name, "fHα, µm");
        assertThat(texts(document, "title")).containsExactly(name, name, name);
        assertThat(document.getDocumentElement().getAttribute("aria-label")).isEqualTo(name);
        assertThat(svg)
                .doesNotContain("<script", "style")
                .contains("<a href=\"/inspections/2\">")
                .hasSizeLessThan(6000);
    }

    @Test
    void controlCharactersBecomeAVisibleMark() throws Exception {
        assertThat(texts(parse(chart("a\u0000b\uD800").svg()), "text")).contains("a\uFFFDb\uFFFD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:alert(1)", "//example.org", "/\\example.org"})
    void linksStayOnOurSite(String link) {
        var figure = new Figure(
                9, 9, "", g -> new Hotspot(null, link, Map.of()).cover(g, new Rectangle2D.Double(0, 0, 9, 9)));

        assertThatThrownBy(figure::svg).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void pathsAreRelativeAndShort() {
        var path = new Path2D.Double();
        path.moveTo(10, 20.004);
        path.lineTo(10.5, 19.95);
        path.lineTo(12, 21);
        path.closePath();

        assertThat(SvgPath.of(path)).isEqualTo("M10 20l.5-.05 1.5 1.05z");
    }

    @Test
    void pngIsScaledAndClipped() throws IOException {
        var figure = new Figure(20, 10, "", g -> {
            g.clipRect(0, 0, 10, 10);
            new Pen(g).color(Theme.FAIL).fill(0, 0, 20, 10);
        });

        var image = ImageIO.read(new ByteArrayInputStream(figure.png(2)));

        assertThat(image.getWidth()).isEqualTo(40);
        assertThat(image.getRGB(19, 5)).isEqualTo(Theme.FAIL.getRGB());
        assertThat(image.getRGB(21, 5)).isEqualTo(0xFFFFFFFF);
    }
}
