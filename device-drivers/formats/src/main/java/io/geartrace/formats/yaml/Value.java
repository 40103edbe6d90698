package io.geartrace.formats.yaml;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.part.Polyline;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value of a YAML document that knows its line and its key. Scalars stay text until asked for, so that revision 1.10
 * and part 007 keep their spelling.
 */
public record Value(String path, Node node) {
    /** Only the tree of nodes is built, so no tag in a document can name a class. */
    public static Value document(String text, boolean withComments) {
        // JSON may be indented with tabs, which YAML forbids.
        String content = text.stripLeading().startsWith("{")
                ? text.replace('\t', ' ')
                : text.replace('\u00A0', ' ').replaceAll("(?<!\\h)\\h++(?=\\R|\\z)", "");
        try {
            Node root =
                    new Yaml(new LoaderOptions().setProcessComments(withComments)).compose(new StringReader(content));
            if (root == null) {
                throw new InputException("the document is empty");
            }
            return new Value("", root);
        } catch (MarkedYAMLException e) {
            String cause = e.getProblem().contains("\\t") ? "indent with spaces, not tabs" : e.getProblem();
            throw InputException.atLine(e.getProblemMark().getLine() + 1, "not valid YAML: " + cause);
        } catch (YAMLException e) {
            throw new InputException("not valid YAML: " + e.getMessage(), e);
        }
    }

    int line() {
        return node.getStartMark().getLine() + 1;
    }

    public InputException fault(String message) {
        return InputException.atLine(line(), path.isEmpty() ? message : path + ": " + message);
    }

    /** Builds something of this value, and puts the line in front of the model's complaint. */
    public <T> T checked(Supplier<T> build) {
        try {
            return build.get();
        } catch (InputException e) {
            throw e.getMessage().startsWith("line ") ? e : fault(e.getMessage());
        }
    }

    boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    public boolean isSection() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** The keys and values under this one; any key but the known ones is a fault. */
    public Section section(String... known) {
        return Section.of(this, List.of(known));
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)
                || isEmpty()
                || Text.clean(scalar.getValue()).isEmpty()) {
            throw fault("a single value is expected here");
        }
        return Objects.requireNonNull(Text.name(scalar.getValue(), line()));
    }

    /** A decimal comma is taken where it cannot be a separator of thousands. */
    public double number() {
        String text = text();
        double number = Numbers.scan(text);
        if (Double.isNaN(number)) {
            DecimalMark mark = DecimalMark.provedBy(text);
            number = (mark != null ? mark : DecimalMark.POINT).scan(text);
            if (mark == null && text.contains(",")) {
                throw fault(Text.quote(text)
                        + " is ambiguous; write it with a decimal point and no separator of thousands");
            }
        }
        if (!(Math.abs(number) < 1e9)) {
            throw fault(Text.quote(text) + " is not a number");
        }
        return number;
    }

    public double positive() {
        double number = number();
        if (number <= 0) {
            throw fault("must be above 0, not " + text());
        }
        return number;
    }

    public int whole(int least) {
        return Numbers.whole(number(), least, 100_000, line(), path);
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw fault(Text.quote(text()) + " is neither true nor false");
        };
    }

    public <E extends Enum<E> & Coded> E code(Class<E> type) {
        return checked(() -> Coded.parse(type, text(), "the value"));
    }

    public List<Value> list() {
        if (!(node instanceof SequenceNode sequence)) {
            throw fault("a list in [ ] is expected here");
        }
        return sequence.getValue().stream().map(item -> new Value(path, item)).toList();
    }

    /** Pairs of position and value, in either direction. */
    public Polyline polyline(double positionFactor, double valueFactor) {
        List<Polyline.Point> points = new ArrayList<>();
        for (Value pair : list()) {
            if (!pair.isList() || pair.list().size() != 2) {
                throw pair.fault("each point must be [position, deviation], with decimal points");
            }
            points.add(new Polyline.Point(
                    Numbers.scale(pair.list().get(0).number(), positionFactor),
                    Numbers.scale(pair.list().get(1).number(), valueFactor)));
        }
        if (points.size() > 1
                && points.get(0).position() > points.get(points.size() - 1).position()) {
            Collections.reverse(points);
        }
        return checked(() -> new Polyline(points));
    }
}
