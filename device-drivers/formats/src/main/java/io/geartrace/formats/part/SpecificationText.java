package io.geartrace.formats.part;

import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.InputException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * The text of a specification, to be read and changed key by key; a path such as {@code kchart.profile.upper} names a key.
 * All other keys stay as they are, and so do comments on lines of their own. It need not be a valid specification.
 */
public final class SpecificationText {
    /** No specification nests deeper, and an alias can make a document endless. */
    private static final int DEEPEST = 8;

    private static final Resolver RESOLVER = new Resolver();

    private final String source;
    private MappingNode root;

    /** The same with its comments. SnakeYAML cannot read or write some in or before brackets; then all are left out. */
    private @Nullable MappingNode commented;

    private boolean changed;

    /** A key whose value differs between two texts. It is absent on the side that lacks it. */
    public record Change(
            String key, @Nullable String before, @Nullable String after) {}

    public SpecificationText(String source) {
        this.source = source;
        Value document =
                source.isBlank() ? new Value("", mapping(List.of(), FlowStyle.BLOCK)) : Value.document(source, false);
        if (!(document.node() instanceof MappingNode mapping)) {
            throw document.fault("keys and values are expected here, such as 'part: PN-100'");
        }
        root = mapping;
        commented = withComments(source);
    }

    private static @Nullable MappingNode withComments(String source) {
        try {
            return Value.document(source, true).node() instanceof MappingNode mapping ? mapping : null;
        } catch (InputException | ClassCastException failed) {
            return null;
        }
    }

    /** The value on one line, lists and sections in brackets; empty if the key is absent. */
    public String get(String path) {
        Node node = root;
        for (String key : path.split("\\.", -1)) {
            int index = node instanceof MappingNode mapping ? indexOf(mapping, key, path) : -1;
            if (index < 0) {
                return "";
            }
            node = ((MappingNode) node).getValue().get(index).getValueNode();
        }
        return inline(node, 0);
    }

    /** Sets a single value, whatever characters it holds. A blank one removes the key. */
    public SpecificationText set(String path, String text) {
        return put(path, text.isBlank() ? null : scalar(text.strip()));
    }

    /** Sets a value that is written in YAML, such as {@code [[5, 0], [14.5, 0]]}. */
    public SpecificationText setYaml(String path, String yaml) {
        return put(path, yaml.isBlank() ? null : Value.document(yaml, false).node());
    }

    public List<Change> changesTo(SpecificationText later) {
        Map<String, String> before = new LinkedHashMap<>();
        Map<String, String> after = new LinkedHashMap<>();
        flatten(root, "", 0, before);
        flatten(later.root, "", 0, after);
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .map(key -> new Change(key, before.get(key), after.get(key)))
                .toList();
    }

    public String text() {
        if (!changed) {
            return source;
        }
        try {
            if (commented != null) {
                String text = write(commented);
                if (new SpecificationText(text).changesTo(this).isEmpty()) {
                    return text;
                }
            }
        } catch (YAMLException | InputException garbled) {
            // The values matter more than the comments.
        }
        return write(root);
    }

    private static String write(MappingNode root) {
        var options = new DumperOptions();
        options.setProcessComments(true);
        options.setWidth(Integer.MAX_VALUE);
        root.setFlowStyle(FlowStyle.BLOCK);
        var text = new StringWriter();
        new Yaml(options).serialize(root, text);
        return root.getValue().isEmpty() ? "" : text.toString();
    }

    private SpecificationText put(String path, @Nullable Node value) {
        List<String> keys = List.of(path.split("\\.", -1));
        root = with(root, keys, value, path);
        commented = commented == null ? null : with(commented, keys, value, path);
        changed = true;
        return this;
    }

    /** A copy, as an alias may share the section. A section that loses its last key goes with it. */
    private static MappingNode with(MappingNode section, List<String> keys, @Nullable Node value, String path) {
        List<NodeTuple> entries = new ArrayList<>(section.getValue());
        int index = indexOf(section, keys.get(0), path);
        Node fresh = value;
        if (keys.size() > 1) {
            MappingNode inner = index >= 0 && entries.get(index).getValueNode() instanceof MappingNode old
                    ? old
                    : mapping(List.of(), FlowStyle.BLOCK);
            inner = with(inner, keys.subList(1, keys.size()), value, path);
            fresh = inner.getValue().isEmpty() ? null : inner;
        }
        if (index >= 0 && fresh == null) {
            entries.remove(index);
        } else if (index >= 0) {
            entries.set(index, new NodeTuple(entries.get(index).getKeyNode(), fresh));
        } else if (fresh != null) {
            entries.add(new NodeTuple(scalar(keys.get(0)), fresh));
        }
        MappingNode copy = mapping(entries, section.getFlowStyle());
        copy.setBlockComments(section.getBlockComments());
        copy.setInLineComments(section.getInLineComments());
        copy.setEndComments(section.getEndComments());
        return copy;
    }

    /** Keys are matched as the reader matches them: symbols by case, all others regardless of it. */
    private static int indexOf(MappingNode section, String key, String path) {
        boolean symbol = path.startsWith("limits." + key);
        return IntStream.range(0, section.getValue().size())
                .filter(i -> {
                    String written = inline(section.getValue().get(i).getKeyNode(), 0);
                    return symbol
                            ? LimitSections.ascii(written).equals(key)
                            : Spelling.fold(written).equals(Spelling.fold(key));
                })
                .findFirst()
                .orElse(-1);
    }

    private static void flatten(Node node, String path, int depth, Map<String, String> values) {
        if (node instanceof MappingNode mapping && depth < DEEPEST) {
            for (NodeTuple entry : mapping.getValue()) {
                flatten(
                        entry.getValueNode(),
                        (path.isEmpty() ? "" : path + ".") + inline(entry.getKeyNode(), 0),
                        depth + 1,
                        values);
            }
        } else {
            values.put(path, inline(node, 0));
        }
    }

    private static String inline(Node node, int depth) {
        if (depth > DEEPEST) {
            throw new Value("", node).fault("this is nested too deeply");
        }
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> inline(item, depth + 1))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof MappingNode section) {
            return section.getValue().stream()
                    .map(entry ->
                            inline(entry.getKeyNode(), depth + 1) + ": " + inline(entry.getValueNode(), depth + 1))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL) ? scalar.getValue() : "";
        return depth > 0 && text.contains(",") ? '"' + text + '"' : text;
    }

    /** A number stays bare; the emitter quotes whatever else would not read back as this text. */
    private static Node scalar(String text) {
        Tag implied = RESOLVER.resolve(NodeId.scalar, text, true);
        return new ScalarNode(
                List.of(Tag.INT, Tag.FLOAT, Tag.BOOL).contains(implied) ? implied : Tag.STR,
                text,
                null,
                null,
                DumperOptions.ScalarStyle.PLAIN);
    }

    private static MappingNode mapping(List<NodeTuple> entries, FlowStyle style) {
        return new MappingNode(Tag.MAP, entries, style);
    }
}
