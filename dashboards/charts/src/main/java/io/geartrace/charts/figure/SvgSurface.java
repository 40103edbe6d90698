package io.geartrace.charts.figure;

import static io.geartrace.charts.figure.SvgPath.number;

import io.geartrace.model.Sha256;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SVG with presentation attributes alone: no style and no script, which a strict content security policy forbids. */
final class SvgSurface implements Surface {
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])\\S*");

    private final StringBuilder body = new StringBuilder();
    private final StringBuilder hotspots = new StringBuilder();
    private final Set<String> clips = new HashSet<>();
    private String clip = "";
    /** The attributes of the last element if it is a line, so that the next line can join it. */
    private String openPen = "";

    /** The size is in the view box alone: the page's style sheet decides how large a figure is shown. */
    String document(int width, int height, String description) {
        clip(null);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"figure\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"" + (hotspots.indexOf("<a ") < 0 ? "img" : "group") + "\" aria-label=\""
                + escape(description)
                + "\" font-family=\"DejaVu Sans Condensed,Arial,Helvetica,sans-serif\" fill=\"none\" stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">"
                + body + "<g pointer-events=\"all\">" + hotspots + "</g></svg>";
    }

    @Override
    public void clip(@Nullable Shape shape) {
        String path = shape == null ? "" : SvgPath.of(shape);
        if (path.equals(clip)) {
            return;
        }
        add(clip.isEmpty() ? "" : "</g>");
        clip = path;
        if (shape != null) {
            // Figures share a page, so an id follows from the shape: the same id is the same clip.
            String id = "c" + Sha256.id(path).substring(0, 10);
            if (clips.add(id)) {
                add("<clipPath id=\"" + id + "\"><path d=\"" + path + "\"/></clipPath>");
            }
            add("<g clip-path=\"url(#" + id + ")\">");
        }
    }

    @Override
    public void fill(Shape shape, Color color) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        add("<path" + paint("fill", color) + (evenOdd ? " fill-rule=\"evenodd\"" : "") + " d=\"" + SvgPath.of(shape)
                + "\"/>");
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        String pen = paint("stroke", color) + " stroke-width=\"" + number(stroke.getLineWidth()) + '"';
        if (stroke.getEndCap() == BasicStroke.CAP_ROUND) {
            pen += " stroke-linecap=\"round\"";
        }
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            pen += IntStream.range(0, dashes.length)
                    .mapToObj(i -> number(dashes[i]))
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
        }
        if (pen.equals(openPen)) {
            body.insert(body.length() - "\"/>".length(), SvgPath.of(shape));
        } else {
            add("<path" + pen + " d=\"" + SvgPath.of(shape) + "\"/>");
            openPen = pen;
        }
    }

    @Override
    public void text(String text, Font font, Color color, AffineTransform place) {
        boolean upright = (place.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0;
        String position = upright
                ? " x=\"" + number(place.getTranslateX()) + "\" y=\"" + number(place.getTranslateY()) + '"'
                : matrix(place);
        boolean spaced = text.startsWith(" ") || text.contains("  ");
        add("<text" + position + " font-size=\"" + number(font.getSize2D()) + '"'
                + (Fonts.isBold(font) ? " font-weight=\"700\"" : "") + paint("fill", color)
                + (spaced ? " xml:space=\"preserve\">" : ">") + escape(text) + "</text>");
    }

    @Override
    public void image(BufferedImage image, AffineTransform place) {
        add("<image" + matrix(place) + " width=\"" + image.getWidth() + "\" height=\"" + image.getHeight()
                + "\" href=\"data:image/png;base64," + Base64.getEncoder().encodeToString(RasterSurface.png(image))
                + "\"/>");
    }

    @Override
    public void hotspot(Shape area, Hotspot hotspot) {
        var path = new StringBuilder("<path d=\"" + SvgPath.of(area) + '"');
        new TreeMap<>(hotspot.data())
                .forEach((name, value) -> path.append(" data-" + name + "=\"" + escape(value) + '"'));
        path.append(hotspot.title() == null ? "/>" : "><title>" + escape(hotspot.title()) + "</title></path>");
        String link = hotspot.link();
        if (link != null && !OWN_PATH.matcher(link).matches()) {
            throw new IllegalArgumentException("a figure links to encoded paths on its own site alone, not to " + link);
        }
        hotspots.append(link == null ? path : "<a href=\"" + escape(link) + "\">" + path + "</a>");
    }

    private void add(String element) {
        body.append(element);
        openPen = "";
    }

    private static String paint(String attribute, Color color) {
        String rgb = " " + attribute + "=\"#"
                + HexFormat.of().toHexDigits(color.getRGB()).substring(2) + '"';
        return color.getAlpha() == 255
                ? rgb
                : rgb + " " + attribute + "-opacity=\"" + number(color.getAlpha() / 255.0) + '"';
    }

    private static String matrix(AffineTransform place) {
        double[] m = new double[6];
        place.getMatrix(m);
        return String.format(
                Locale.ROOT,
                " transform=\"matrix(%.4f %.4f %.4f %.4f %s %s)\"",
                m[0],
                m[1],
                m[2],
                m[3],
                number(m[4]),
                number(m[5]));
    }

    private static String escape(String text) {
        return Fonts.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
