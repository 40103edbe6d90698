package io.geartrace.formats.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Reads a YAML configuration into records. Keys are the components' names in snake case, and are required unless
 * {@code @Nullable}. <code>${NAME}</code> in a text is that environment variable. Messages never quote a value, as it may be a secret.
 */
public final class ConfigFile {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");
    private static final PropertyNamingStrategies.SnakeCaseStrategy SNAKE_CASE =
            new PropertyNamingStrategies.SnakeCaseStrategy();
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .propertyNamingStrategy(SNAKE_CASE)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .addModule(new SimpleModule()
                    .addDeserializer(String.class, new Expanding())
                    .addDeserializer(Integer.class, new Decimal<>(Integer.class, Integer::valueOf))
                    .addDeserializer(Long.class, new Decimal<>(Long.class, Long::valueOf))
                    .addDeserializer(Double.class, new Decimal<>(Double.class, Double::valueOf)))
            .build();

    private ConfigFile() {}

    public static <T extends Record> T read(Path file, Class<T> type) {
        try {
            // Text that was copied from a web page has no-break spaces.
            String text = Text.decode(Files.readAllBytes(file), null).content().replace('\u00A0', ' ');
            refuseWhatWouldBeLost(text);
            boolean empty =
                    text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
            T config = YAML.readValue(empty ? "{}" : text, type);
            requireAll(config, "");
            return config;
        } catch (JsonProcessingException e) {
            throw explain(e).in(file.toString());
        } catch (IOException e) {
            throw new InputException(file + (Files.exists(file) ? ": cannot be read" : ": no such file"), e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** Jackson takes an alias for a text of its name, and stops after the first document. */
    private static void refuseWhatWouldBeLost(String text) throws IOException {
        try (var parser = (YAMLParser) YAML.createParser(text)) {
            boolean ended = false;
            while (parser.nextToken() != null) {
                int line = parser.currentTokenLocation().getLineNr();
                if (parser.isCurrentAlias()) {
                    throw InputException.atLine(
                            line, "an alias is not read; write the value out, in quotes if it begins with *");
                }
                if (ended && !parser.hasToken(JsonToken.VALUE_NULL) && parser.getTextLength() > 0) {
                    throw InputException.atLine(line, "a second document begins here; remove the --- above it");
                }
                ended = parser.getParsingContext().inRoot();
            }
        }
    }

    private static InputException explain(JsonProcessingException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof MarkedYAMLException syntax) {
                String problem =
                        syntax.getProblem().contains("\\t") ? "indent with spaces, not tabs" : syntax.getProblem();
                return InputException.atLine(
                        syntax.getProblemMark().getLine() + 1, "this is not valid YAML: " + problem);
            }
        }
        String path = e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step ->
                                Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex() + 1)))
                        .collect(Collectors.joining("."))
                : "";
        if (e instanceof UnrecognizedPropertyException unknown) {
            // Jackson finds these only at the end of their section, so its line number would mislead.
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(Object::toString)
                    .sorted()
                    .toList();
            return new InputException("unknown key '" + path + "'; "
                    + Spelling.nearest(unknown.getPropertyName(), known)
                            .map(near -> "did you mean '" + near + "'?")
                            .orElse("the keys here are " + String.join(", ", known)));
        }
        String cause = e.getCause() instanceof InputException mistake
                ? mistake.getMessage()
                : e instanceof MismatchedInputException mismatch
                        ? "expected " + describe(mismatch.getTargetType())
                        : e.getOriginalMessage();
        String message = path.isEmpty() ? cause : path + ": " + cause;
        return e.getLocation() == null
                ? new InputException(message)
                : InputException.atLine(e.getLocation().getLineNr(), message);
    }

    private static String describe(@Nullable Class<?> type) {
        if (type == null || type.isRecord() || Map.class.isAssignableFrom(type)) {
            return "keys with values";
        }
        if (type.isEnum()) {
            return "one of "
                    + Stream.of(type.getEnumConstants())
                            .map(each -> each instanceof Coded coded ? coded.code() : each.toString())
                            .collect(Collectors.joining(", "));
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer", "long", "Long" -> "a whole number";
            case "double", "Double" -> "a number, with a point before any decimals";
            case "boolean", "Boolean" -> "true or false";
            default -> Collection.class.isAssignableFrom(type) ? "a list" : "a text";
        };
    }

    private static void requireAll(@Nullable Object value, String path) {
        if (value == null) {
            throw new InputException(
                    path.isEmpty() ? "expected keys with values" : "'" + path.substring(1) + "' is missing");
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(i -> requireAll(items.get(i), path + "." + (i + 1)));
        } else if (value instanceof Map<?, ?> entries) {
            entries.forEach((key, entry) -> requireAll(entry, path + "." + key));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = valueOf(component, value);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requireAll(part, path + "." + SNAKE_CASE.translate(component.getName()));
                }
            }
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Object owner) {
        try {
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static final class Expanding extends StringDeserializer {
        private static final long serialVersionUID = 1L;

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return VARIABLE.matcher(super.deserialize(parser, context))
                    .replaceAll(variable ->
                            Matcher.quoteReplacement(Optional.ofNullable(System.getenv(variable.group(1)))
                                    .orElseThrow(() -> new InputException(
                                            "the environment variable " + variable.group(1) + " is not set"))));
        }
    }
}
