package io.geartrace.web.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON Schemas of Java types, found as Jackson writes those types, so that they cannot drift from the answers. */
final class Schemas {
    static final String REFERENCE = "#/components/schemas/";

    private final ObjectMapper mapper;
    private final Map<JavaType, String> names = new HashMap<>();
    private final Map<String, ObjectNode> named = new TreeMap<>();

    Schemas(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** The object schemas that were referred to so far. */
    Map<String, ObjectNode> named() {
        return named;
    }

    ObjectNode of(Type type) {
        return of(mapper.constructType(type));
    }

    private ObjectNode of(JavaType type) {
        ObjectNode schema = mapper.createObjectNode();
        Class<?> raw = type.getRawClass();
        if (raw == Optional.class) {
            return of(type.containedTypeOrUnknown(0));
        } else if (raw == String.class || raw == ZoneId.class || raw == URI.class) {
            schema.put("type", "string");
        } else if (raw == Instant.class || raw == LocalDate.class) {
            schema.put("type", "string").put("format", raw == Instant.class ? "date-time" : "date");
        } else if (raw == byte[].class) {
            schema.put("type", "string").put("contentEncoding", "base64");
        } else if (raw == boolean.class || raw == Boolean.class) {
            schema.put("type", "boolean");
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(raw)) {
            schema.put("type", "integer");
        } else if (raw.isPrimitive() || Number.class.isAssignableFrom(raw)) {
            schema.put("type", "number");
        } else if (raw.isEnum()) {
            schema.put("type", "string").set("enum", mapper.valueToTree(raw.getEnumConstants()));
        } else if (type.isMapLikeType()) {
            schema.put("type", "object").set("additionalProperties", of(type.getContentType()));
        } else if (type.isContainerType()) {
            schema.put("type", "array").set("items", of(type.getContentType()));
        } else if (raw.isSealed()) {
            ArrayNode choices = schema.putArray("anyOf");
            Stream.of(raw.getPermittedSubclasses()).forEach(choice -> choices.add(of(choice)));
        } else if (raw.isRecord()) {
            return ofRecord(type);
        }
        return schema;
    }

    private ObjectNode ofRecord(JavaType type) {
        BeanDescription bean = mapper.getSerializationConfig().introspect(type);
        AnnotatedMember soleValue = bean.findJsonValueAccessor();
        if (soleValue != null) {
            return of(soleValue.getType());
        }
        if (!names.containsKey(type)) {
            ObjectNode schema = mapper.createObjectNode().put("type", "object");
            String name = freeName(type);
            names.put(type, name);
            named.put(name, schema);
            describeFields(bean, schema);
        }
        return mapper.createObjectNode().put("$ref", REFERENCE + names.get(type));
    }

    private void describeFields(BeanDescription bean, ObjectNode schema) {
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        JsonTypeInfo tag = bean.getClassAnnotations().get(JsonTypeInfo.class);
        if (tag != null && !tag.property().isEmpty()) {
            properties.putObject(tag.property()).put("type", "string");
        }
        for (BeanPropertyDefinition field : bean.findProperties()) {
            AnnotatedMember accessor = field.getAccessor();
            if (accessor != null) {
                properties.set(field.getName(), of(accessor.getType()));
                if (accessor.getMember() instanceof Method getter
                        && !getter.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)
                        && !accessor.hasAnnotation(JsonInclude.class)
                        && !bean.getClassAnnotations().has(JsonInclude.class)) {
                    required.add(field.getName());
                }
            }
        }
    }

    /** "Token", "PageOfToken"; with the enclosing class or the package in front where a name is taken or says little. */
    private String freeName(JavaType type) {
        String name = title(type);
        String subject = type.getRawClass().getPackageName().replaceFirst(".*\\.", "");
        String qualified = Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + name;
        return Stream.concat(
                        Stream.of(name, qualified),
                        IntStream.iterate(2, n -> n + 1).mapToObj(n -> qualified + n))
                .filter(candidate -> !named.containsKey(candidate))
                .findFirst()
                .orElseThrow();
    }

    private static String title(JavaType type) {
        Class<?> raw = type.getRawClass();
        Class<?> outer = raw.getEnclosingClass();
        String subject = outer == null ? "" : outer.getSimpleName().replaceFirst("s?(Api|Routes)?$", "");
        String own = raw.getSimpleName().contains(subject) ? raw.getSimpleName() : subject + raw.getSimpleName();
        return type.containedTypeCount() == 0 ? own : own + "Of" + title(type.containedTypeOrUnknown(0));
    }
}
