package io.github.seamline.internal.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as JSON. The text is ASCII, so no locale can damage it. */
public final class Json {
    private Json() {}

    /** Makes an object of alternating names and values. */
    public static Map<String, @Nullable Object> object(@Nullable Object... members) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put(String.valueOf(members[i]), members[i + 1]);
        }
        return object;
    }

    public static <T> List<Object> array(Collection<T> items, Function<T, Object> form) {
        return items.stream().map(form).collect(Collectors.toList());
    }

    /** Returns the text with no white space. */
    public static String compact(Object value) {
        StringBuilder out = new StringBuilder();
        write(value, "", out);
        return out.toString();
    }

    /** Returns the text with a line for each member and item. */
    public static String text(Object value) {
        StringBuilder out = new StringBuilder();
        write(value, "\n", out);
        return out.toString();
    }

    private static void write(@Nullable Object value, String newLine, StringBuilder out) {
        String inner = newLine.isEmpty() ? "" : newLine + "  ";
        String separator = inner;
        if (value instanceof Map) {
            out.append('{');
            for (Map.Entry<?, ?> member : ((Map<?, ?>) value).entrySet()) {
                quote(String.valueOf(member.getKey()), out.append(separator));
                write(member.getValue(), inner, out.append(newLine.isEmpty() ? ":" : ": "));
                separator = "," + inner;
            }
            out.append(newLine).append('}');
        } else if (value instanceof Collection) {
            out.append('[');
            for (Object item : (Collection<?>) value) {
                write(item, inner, out.append(separator));
                separator = "," + inner;
            }
            out.append(((Collection<?>) value).isEmpty() ? "" : newLine).append(']');
        } else if (value instanceof String) {
            quote((String) value, out);
        } else {
            out.append(value);
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (c < ' ' || c > '~') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
