package io.github.seamline.internal.state;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The views of values from common libraries. They are known by name, so Seamline depends on none of them. */
final class LibraryViews {
    private static final String GSON = "com.google.gson.";

    private LibraryViews() {}

    /** Returns the reader for a class outside the JDK, or null if it is none of these. */
    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        String machinery = Infrastructure.describeSinceFormat2(supertypes);
        if (machinery != null) {
            return OpaqueShape.infrastructure(machinery);
        }
        String name = type.getName();
        if (name.startsWith("org.joda.time.")) {
            ObjectReader joda = JodaViews.of(type, supertypes);
            return joda != null ? joda : CachingValues.of(type, supertypes);
        } else if (supertypes.contains("com.fasterxml.jackson.databind.JsonNode")
                || supertypes.contains("tools.jackson.databind.JsonNode")
                || supertypes.contains("org.codehaus.jackson.JsonNode")) {
            return name.contains(".jackson.") ? jackson(type) : null;
        } else if (supertypes.contains(GSON + "JsonElement")) {
            return name.startsWith(GSON) ? gson(type) : null;
        } else if (name.equals("com.google.common.collect.Range")) {
            return ViewReader.byFields(type, LibraryViews::range);
        }
        ObjectReader reader = ProtobufViews.of(type, supertypes);
        reader = reader != null ? reader : ResourceViews.of(type);
        reader = reader != null ? reader : CacheViews.of(supertypes);
        reader = reader != null ? reader : GetterViews.ofLibrary(type, supertypes);
        reader = reader != null ? reader : CachingValues.of(type, supertypes);
        reader = reader != null ? reader : LibraryContainers.ofPlain(type);
        return reader != null ? reader : LibraryContainers.of(type, supertypes);
    }

    private static @Nullable ObjectReader jackson(Class<?> type) {
        String kind = type.getSimpleName();
        switch (kind) {
            case "ObjectNode":
            case "ArrayNode":
                String title = (kind.equals("ObjectNode") ? "map " : "list ") + kind;
                return ViewReader.byFields(type, live -> container(title, Reflection.get(live, "_children")));
            case "NullNode":
            case "MissingNode":
                return ViewReader.original(live -> new View(kind));
            case "BinaryNode":
                return ViewReader.byFields(type, live -> {
                    byte[] data = (byte[]) Reflection.get(live, "_data");
                    return data == null ? new View(kind) : View.bytes(kind, data, 0, data.length);
                });
            case "POJONode":
                return null;
            case "BooleanNode":
                return ViewReader.original(live -> View.literal(kind, Reflection.call(live, "asBoolean")));
            default:
                return ViewReader.original(live -> View.literal(kind, Reflection.get(live, "_value")));
        }
    }

    private static @Nullable ObjectReader gson(Class<?> type) {
        switch (type.getSimpleName()) {
            case "JsonObject":
                return ViewReader.byFields(type, live -> container("map JsonObject", Reflection.get(live, "members")));
            case "JsonArray":
                return ViewReader.byFields(type, live -> container("list JsonArray", Reflection.get(live, "elements")));
            case "JsonNull":
                return ViewReader.original(live -> new View("JsonNull"));
            case "JsonPrimitive":
                return ViewReader.original(LibraryViews::primitive);
            default:
                return null;
        }
    }

    /** A number that was parsed and one that was built have different classes, so both are shown as their JSON. */
    private static View primitive(Object live) throws ReflectiveOperationException {
        Object value = Reflection.requireField(live, "value");
        if (value instanceof Double || value instanceof Float) {
            // Gson compares them as doubles, so 0.1f and 0.1 differ.
            String digits = Literals.of(((Number) value).doubleValue());
            return new View("JsonPrimitive(" + digits.replaceFirst("(?<=[0-9])d$", "") + ")");
        }
        boolean known =
                TypeNames.isJdk(value.getClass()) || value.getClass().getName().startsWith(GSON);
        if (!known) {
            return new View("JsonPrimitive").field("value", value);
        }
        return value instanceof Number
                ? new View("JsonPrimitive(" + value + ")")
                : View.literal("JsonPrimitive", value);
    }

    private static View container(String title, @Nullable Object children) {
        return View.container(title, children == null ? FrozenObject.NO_PARTS : Contents.itemsOf(children));
    }

    private static View range(Object range) throws ReflectiveOperationException {
        View view = new View("Range");
        if ((Boolean) Reflection.require(range, "hasLowerBound")) {
            view.field(
                    isClosed(range, "lowerBoundType") ? "atLeast" : "above", Reflection.call(range, "lowerEndpoint"));
        }
        if ((Boolean) Reflection.require(range, "hasUpperBound")) {
            view.field(isClosed(range, "upperBoundType") ? "atMost" : "below", Reflection.call(range, "upperEndpoint"));
        }
        return view;
    }

    private static boolean isClosed(Object range, String bound) throws ReflectiveOperationException {
        return ((Enum<?>) Reflection.require(range, bound)).name().equals("CLOSED");
    }
}
