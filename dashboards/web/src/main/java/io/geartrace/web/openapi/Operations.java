package io.geartrace.web.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Problem;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.web.router.UriRouteInfo;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes an OpenAPI operation of a route, from its annotations and its method's signature. */
final class Operations {
    private static final Pattern PATH_VARIABLE = Pattern.compile("\\{(\\w+)}");

    private final ObjectMapper mapper;
    private final Schemas schemas;

    Operations(ObjectMapper mapper, Schemas schemas) {
        this.mapper = mapper;
        this.schemas = schemas;
    }

    /** The route's path without Micronaut's query templates and patterns. */
    static String path(UriRouteInfo<?, ?> route) {
        return route.getUriMatchTemplate()
                .toString()
                .replaceAll("\\{[?&][^}]*}", "")
                .replaceAll("\\{\\+?(\\w+)(:[^}]*)?}", "{$1}");
    }

    ObjectNode describe(UriRouteInfo<?, ?> route, Operation operation) {
        Method method = route.getTargetMethod().getTargetMethod();
        String path = path(route);
        String tail = path.replaceFirst("^/api/v1", "");
        ObjectNode node = mapper.createObjectNode()
                .put(
                        "operationId",
                        route.getHttpMethodName().toLowerCase(Locale.ROOT)
                                + tail.replace("{", "by-")
                                        .replaceAll("\\W+", "-")
                                        .replaceFirst("-$", ""))
                .put("summary", operation.value());
        node.putArray("tags").add(tail.replaceFirst("^/([\\w-]+).*", "$1"));
        if (!operation.details().isEmpty()) {
            node.put("description", operation.details());
        }
        route.getAnnotationMetadata()
                .enumValue(Allow.class, Role.class)
                .ifPresentOrElse(role -> node.put("x-role", role.code()), () -> node.putArray("security"));
        node.putArray("parameters").addAll(parameters(path, method, operation));
        for (Parameter parameter : method.getParameters()) {
            if (parameter.isAnnotationPresent(Body.class)) {
                node.putObject("requestBody")
                        .put("required", !optional(parameter))
                        .set("content", content(route.getConsumes(), parameter.getParameterizedType()));
            }
        }
        ObjectNode responses = node.putObject("responses");
        ObjectNode success = responses
                .putObject(String.valueOf(operation.status()))
                .put("description", HttpStatus.getDefaultReason(operation.status()));
        if (operation.status() != HttpStatus.NO_CONTENT.getCode()) {
            success.set("content", content(route.getProduces(), result(method)));
        }
        responses
                .putObject("default")
                .put("description", "A refusal or a failure, as RFC 9457 has it")
                .putObject("content")
                .putObject(Problem.MEDIA_TYPE)
                .set("schema", schemas.of(Problem.class));
        return node;
    }

    private Collection<ObjectNode> parameters(String path, Method method, Operation operation) {
        Map<String, ObjectNode> found = new LinkedHashMap<>();
        PATH_VARIABLE
                .matcher(path)
                .results()
                .forEach(variable ->
                        found.put(variable.group(1), parameter(variable.group(1), "path", true, String.class)));
        for (Parameter parameter : method.getParameters()) {
            QueryValue query = parameter.getAnnotation(QueryValue.class);
            if (query != null) {
                String name = query.value().isEmpty() ? parameter.getName() : query.value();
                found.put(
                        name,
                        parameter(
                                name,
                                "query",
                                !optional(parameter) && query.defaultValue().isEmpty(),
                                parameter.getParameterizedType()));
            } else if (found.containsKey(parameter.getName())) {
                found.put(parameter.getName(), parameter(parameter.getName(), "path", true, parameter.getType()));
            }
        }
        for (String line : String.join("\n", operation.query()).lines().toList()) {
            String[] nameAndMeaning = line.split(":", 2);
            ObjectNode parameter = found.computeIfAbsent(
                    nameAndMeaning[0].strip(), name -> parameter(name, "query", false, String.class));
            if (nameAndMeaning.length > 1) {
                parameter.put("description", nameAndMeaning[1].strip());
            }
        }
        if (List.of(method.getParameterTypes()).contains(Paging.class)) {
            found.put(
                    "limit",
                    parameter("limit", "query", false, int.class)
                            .put(
                                    "description",
                                    "how many items: " + Paging.DEFAULT_LIMIT + " by default, " + Paging.LARGEST_LIMIT
                                            + " at most"));
            found.put(
                    "offset",
                    parameter("offset", "query", false, int.class).put("description", "how many items to skip"));
        }
        return found.values();
    }

    private ObjectNode parameter(String name, String place, boolean required, Type type) {
        return mapper.createObjectNode()
                .put("name", name)
                .put("in", place)
                .put("required", required)
                .set("schema", schemas.of(type));
    }

    private static boolean optional(Parameter parameter) {
        return parameter.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || parameter.getType() == Optional.class;
    }

    private ObjectNode content(List<MediaType> mediaTypes, Type type) {
        ObjectNode content = mapper.createObjectNode();
        // Bytes and text go as they are; anything else is JSON, whatever else the route would accept.
        if (type instanceof Class<?> raw && (raw == byte[].class || raw == String.class || raw == InputStream.class)) {
            mediaTypes.forEach(mediaType -> content.putObject(mediaType.getName()));
            if (mediaTypes.isEmpty()) {
                content.putObject(MediaType.ALL);
            }
        } else {
            content.putObject(MediaType.APPLICATION_JSON).set("schema", schemas.of(type));
        }
        return content;
    }

    private static Type result(Method method) {
        return HttpResponse.class.isAssignableFrom(method.getReturnType())
                        && method.getGenericReturnType() instanceof ParameterizedType wrapped
                ? wrapped.getActualTypeArguments()[0]
                : method.getGenericReturnType();
    }
}
