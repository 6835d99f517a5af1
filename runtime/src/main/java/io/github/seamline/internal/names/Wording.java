package io.github.seamline.internal.names;

import io.github.seamline.internal.spi.Place;
import org.jspecify.annotations.Nullable;

/** How messages and the trace write places and values. */
public final class Wording {
    private static final int LONGEST_STRING = 60;

    private Wording() {}

    /** Returns a place with its position, such as {@code <FOO:1> (Foo.java:12)}. */
    public static String of(Place place) {
        return place.name() + " (" + place.position() + ")";
    }

    /** Returns a literal where Java has one, else the value's type. It runs none of the user's code. */
    public static String literal(@Nullable Object value) {
        if (value instanceof String) {
            return quoted((String) value, '"');
        }
        if (value instanceof Character) {
            return quoted(value.toString(), '\'');
        }
        if (value instanceof Long) {
            return value + "L";
        }
        if (value instanceof Float) {
            return value + "f";
        }
        if (value instanceof Enum) {
            return ((Enum<?>) value).name();
        }
        if (value == null || value instanceof Boolean || isJdkNumber(value)) {
            return String.valueOf(value);
        }
        return "<" + value.getClass().getTypeName() + ">";
    }

    /** Returns a value together with its type. */
    static String typed(@Nullable Object value) {
        String literal = literal(value);
        if (value == null) {
            return literal;
        }
        String type = value.getClass().getTypeName();
        return literal.startsWith("<") ? "an instance of " + type : literal + " (" + type + ")";
    }

    private static boolean isJdkNumber(Object value) {
        return value instanceof Number && value.getClass().getClassLoader() == null;
    }

    private static String quoted(String text, char quote) {
        String start = text.length() > LONGEST_STRING ? text.substring(0, LONGEST_STRING) + "..." : text;
        return quote + start.replace("\n", "\\n").replace("\r", "\\r") + quote;
    }
}
