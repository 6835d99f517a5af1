package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Decimals;
import io.github.seamline.internal.state.Quoting;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes immutable values as text, and reads them back. Values that differ never share a text. */
public final class LiteralCodec {
    private static final int LONGEST_SHOWN = 120;

    private LiteralCodec() {}

    /** Returns whether an object is stored as text, with no identity. */
    public static boolean isLiteral(Object value) {
        return isCommonLiteral(value) || ObjectForms.of(value.getClass()).isLiteral(value);
    }

    /** Tells the literals that most fields hold without a look at any table, which is much of what recording costs. */
    static boolean isCommonLiteral(Object value) {
        return value instanceof String
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Boolean
                || value instanceof Double
                || value instanceof Enum
                || value.getClass() == BigDecimal.class;
    }

    /** Returns the text of null, a literal or a {@link LiteralText}. */
    public static String text(@Nullable Object value) {
        if (value == null || value instanceof Integer || value instanceof Boolean || value instanceof LiteralText) {
            return String.valueOf(value);
        } else if (value instanceof String) {
            return Quoting.string((String) value);
        } else if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Double) {
            return Decimals.of(((Double) value).doubleValue());
        } else if (value instanceof Float) {
            return Decimals.of(((Float) value).floatValue());
        } else if (value instanceof Enum) {
            return ((Enum<?>) value).getDeclaringClass().getName() + "." + ((Enum<?>) value).name();
        } else if (value instanceof Class) {
            return ((Class<?>) value).getTypeName() + ".class";
        } else if (value.getClass() == BigDecimal.class && value.toString().indexOf('.') >= 0) {
            return value.toString();
        }
        TextValues.Notation notation = TextValues.of(value.getClass());
        return notation == null
                ? Objects.requireNonNull(NamedInstances.nameOf(value))
                : notation.name + "(" + Quoting.string(notation.write(value)) + ")";
    }

    /** Returns the text for a message, cut short if it is long. */
    public static String abbreviated(@Nullable Object value) {
        return cutShort(text(value));
    }

    static String cutShort(String text) {
        return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
    }

    /** Returns the value of a stored literal. */
    public static @Nullable Object valueOf(@Nullable Object stored, ClassLookup classes) {
        if (!(stored instanceof LiteralText)) {
            return stored;
        }
        String text = ((LiteralText) stored).text;
        try {
            return LiteralText.isOmitted(stored) ? null : parse(text, classes);
        } catch (SeamlineException e) {
            throw e;
        } catch (Exception e) {
            throw new SeamlineException(
                    abbreviated(stored) + " is no value (" + e + "). Restore the file, or record again", e);
        }
    }

    private static Object parse(String text, ClassLookup classes) throws Exception {
        char first = text.charAt(0);
        if (first == '"') {
            return unquote(text);
        } else if (first == '-' || Character.isDigit(first)) {
            return number(text);
        } else if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        } else if (text.endsWith(")")) {
            int open = text.indexOf('(');
            return TextValues.read(
                    text.substring(0, open), unquote(text.substring(open + 1, text.length() - 1)), classes);
        }
        int dot = text.lastIndexOf('.');
        String owner = text.substring(0, dot);
        String member = text.substring(dot + 1);
        if (member.equals("class")) {
            return classes.require(owner);
        }
        boolean special = owner.equals("Double") || owner.equals("Float");
        return NamedInstances.named(classes.require(special ? "java.lang." + owner : owner), member);
    }

    private static Object number(String text) {
        String digits = text.substring(0, text.length() - 1);
        switch (text.charAt(text.length() - 1)) {
            case 'L':
                return Long.valueOf(digits);
            case 'd':
                return Double.valueOf(digits);
            case 'f':
                return Float.valueOf(digits);
            default:
                boolean whole = text.indexOf('.') < 0 && text.indexOf('E') < 0;
                return whole ? (Object) Integer.valueOf(text) : new BigDecimal(text);
        }
    }

    /** Undoes {@link Quoting#string}. */
    public static String unquote(String quoted) {
        int end = quoted.length() - 1;
        if (end < 1 || quoted.charAt(0) != '"' || quoted.charAt(end) != '"') {
            throw new IllegalArgumentException("a quote is missing");
        } else if (quoted.indexOf('\\') < 0 && quoted.indexOf('"', 1) == end) {
            return quoted.substring(1, end);
        }
        StringBuilder text = new StringBuilder(end);
        int at = 1;
        while (at < end) {
            char next = quoted.charAt(at++);
            if (next == '"' || (next == '\\' && at == end)) {
                throw new IllegalArgumentException("a quote is out of place");
            } else if (next != '\\') {
                text.append(next);
            } else if (quoted.charAt(at) == 'u') {
                text.append((char) Integer.parseInt(quoted.substring(at + 1, at + 5), 16));
                at += 5;
            } else {
                text.append("\n\r\t\\\"".charAt("nrt\\\"".indexOf(quoted.charAt(at++))));
            }
        }
        return text.toString();
    }
}
