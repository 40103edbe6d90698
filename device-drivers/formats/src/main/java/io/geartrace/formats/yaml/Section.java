package io.geartrace.formats.yaml;

import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** The keys under one key. A key with no value counts as absent. */
public record Section(Value whole, Map<String, Value> values) {
    /** Case and word separators of keys do not matter. */
    static Section of(Value whole, List<String> known) {
        return read(
                whole,
                key -> known.stream()
                        .filter(name -> Spelling.fold(name).equals(Spelling.fold(key.text())))
                        .findFirst()
                        .orElseThrow(() -> key.fault("unknown key " + Text.quote(key.text()) + "; "
                                + Spelling.nearest(key.text(), known)
                                        .map(near -> "did you mean '" + near + "'?")
                                        .orElse("the keys here are " + String.join(", ", known)))));
    }

    /** {@code spelling} gives each key its proper name, or refuses it. */
    public static Section read(Value whole, Function<Value, String> spelling) {
        if (!(whole.node() instanceof MappingNode mapping)) {
            throw whole.fault("keys and values are expected here, such as 'key: value'");
        }
        Map<String, Value> values = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            var key = new Value(whole.path(), entry.getKeyNode());
            String name = spelling.apply(key);
            if (!seen.add(name)) {
                throw key.fault("'" + name + "' is given twice");
            }
            var value = new Value(whole.path().isEmpty() ? name : whole.path() + "." + name, entry.getValueNode());
            if (!value.isEmpty()) {
                values.put(name, value);
            }
        }
        return new Section(whole, values);
    }

    /**
     * The keys that hold for one flank: those under {@code left} or {@code right}, and the shared ones that these do not
     * replace. Absent where there are none.
     */
    public static @Nullable Section forFlank(@Nullable Value whole, Flank flank, String... known) {
        if (whole == null) {
            return null;
        }
        Section both = of(
                whole,
                Stream.concat(Stream.of(known), Stream.of("left", "right")).toList());
        Map<String, Value> merged = new LinkedHashMap<>(both.values);
        Value own = merged.remove(flank.code());
        boolean other = merged.remove(flank == Flank.LEFT ? "right" : "left") != null;
        if (own != null) {
            merged.putAll(own.section(known).values);
        }
        // Settings that are shared beside a single flank's section say nothing of the other flank.
        boolean settingsAlone = own == null
                && other
                && Set.of("axis", "align", "at", "relative_to").containsAll(merged.keySet());
        return merged.isEmpty() || settingsAlone ? null : new Section(own != null ? own : whole, merged);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public @Nullable Value find(String key) {
        return values.get(key);
    }

    public <T> @Nullable T get(String key, Function<Value, T> read) {
        Value value = values.get(key);
        return value == null ? null : read.apply(value);
    }

    public <T> T get(String key, Function<Value, T> read, T otherwise) {
        Value value = values.get(key);
        return value == null ? otherwise : read.apply(value);
    }

    public <E extends Enum<E> & Coded> @Nullable E code(String key, Class<E> type) {
        return get(key, value -> value.code(type));
    }

    public Value require(String key) {
        Value value = values.get(key);
        if (value == null) {
            throw whole.fault("'" + key + "' is missing");
        }
        return value;
    }
}
