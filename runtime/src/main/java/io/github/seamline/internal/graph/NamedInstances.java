package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Constants that a class holds of itself, such as {@code Status.OPEN} in code that is older than enums. Code compares
 * them with {@code ==}, so they are stored by name.
 */
final class NamedInstances {
    static final String GSON_MAP = "com.google.gson.internal.LinkedTreeMap";

    private static final ClassValue<Map<Object, String>> NAMES = new ClassValue<Map<Object, String>>() {
        @Override
        protected Map<Object, String> computeValue(Class<?> type) {
            try {
                return constantsOf(type);
            } catch (ReflectiveOperationException | LinkageError e) {
                return Collections.emptyMap();
            }
        }
    };

    private NamedInstances() {}

    /** Returns whether a class has such constants. */
    static boolean existFor(Class<?> type) {
        return !NAMES.get(type).isEmpty();
    }

    /** Returns the class and field that hold an object, or null if it is no constant. */
    static @Nullable String nameOf(Object value) {
        return NAMES.get(value.getClass()).get(value);
    }

    /** Returns the constant of an enum or of any other class. */
    static Object named(Class<?> type, String name) throws ReflectiveOperationException {
        try {
            return Objects.requireNonNull(Reflection.field(type, name).get(null));
        } catch (NoSuchFieldException e) {
            throw new SeamlineException(
                    "the constant " + type.getName() + "." + name + " has gone. If it was renamed,"
                            + " replace its name in the file; else record again",
                    e);
        }
    }

    private static Map<Object, String> constantsOf(Class<?> type) throws ReflectiveOperationException {
        IdentityHashMap<Object, String> names = new IdentityHashMap<>();
        if (type == String.CASE_INSENSITIVE_ORDER.getClass()) {
            names.put(String.CASE_INSENSITIVE_ORDER, "java.lang.String.CASE_INSENSITIVE_ORDER");
        }
        if (type.getName().startsWith(GSON_MAP + "$") && Comparator.class.isAssignableFrom(type)) {
            // Each JSON object of Gson has this anonymous comparator, and tests for it with ==.
            names.put(
                    Reflection.field(type.getEnclosingClass(), "NATURAL_ORDER").get(null), GSON_MAP + ".NATURAL_ORDER");
        }
        if (Jdk.isJdkClass(type) && !Comparator.class.isAssignableFrom(type)) {
            return names;
        }
        boolean immutable = type.getSuperclass() == Object.class;
        Field[] fields = type.getDeclaredFields();
        Arrays.sort(fields, Comparator.comparing(Field::getName));
        for (Field field : fields) {
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            if (!Modifier.isStatic(field.getModifiers())) {
                immutable &= isFinal && (field.getType().isPrimitive() || field.getType() == String.class);
            } else if (isFinal && field.getType() == type) {
                Object constant = Jdk.accessible(field).get(null);
                if (constant != null) {
                    names.putIfAbsent(constant, type.getName() + "." + field.getName());
                }
            }
        }
        // A single instance with state that can change is a singleton, whose state is an input like any other.
        return immutable || names.size() > 1 ? names : Collections.emptyMap();
    }
}
