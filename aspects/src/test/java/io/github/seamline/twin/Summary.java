package io.github.seamline.twin;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** What is compared of a call's values. It is the same in two JVMs, and making it runs no code of the library. */
final class Summary {
    private static final int ELEMENTS = 16;
    private static final int DEPTH = 2;

    private Summary() {}

    /** The event is the method's name before a call, and "returned" or "threw" after it. */
    static Object[] ofCall(String event, Object target, Object[] arguments, Object outcome) {
        Object[] values = new Object[arguments.length + 3];
        values[0] = event;
        values[1] = of(target, DEPTH);
        for (int i = 0; i < arguments.length; i++) {
            values[i + 2] = of(arguments[i], DEPTH);
        }
        values[values.length - 1] = of(outcome, DEPTH);
        return values;
    }

    private static Object of(Object value, int depth) {
        if (value == null || value instanceof String || value instanceof Character || value instanceof Boolean) {
            return value;
        }
        Class<?> type = value.getClass();
        if (value instanceof Number && type.getPackageName().equals("java.lang")) {
            return value;
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Class<?> named) {
            return "class " + nameOf(named);
        } else if (value instanceof StringBuilder text) {
            return "a StringBuilder of " + text.length();
        } else if (type.isArray()) {
            return ofArray(value, depth);
        }
        return "a " + nameOf(type);
    }

    private static List<Object> ofArray(Object array, int depth) {
        int length = Array.getLength(array);
        List<Object> summary = new ArrayList<>(List.of(length));
        for (int i = 0; depth > 0 && i < Math.min(length, ELEMENTS); i++) {
            summary.add(of(Array.get(array, i), depth - 1));
        }
        return summary;
    }

    /** Compilers and the JVM number the classes that have no name in the source, and not always alike. */
    private static String nameOf(Class<?> type) {
        String name = type.getName();
        if (name.indexOf('$') < 0) {
            return name;
        }
        return type.isSynthetic() ? "lambda" : name.replaceAll("\\d+", "");
    }
}
