package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reaches fields and methods by name, in the JDK and in libraries that Seamline is not compiled against. */
public final class Reflection {
    private static final ClassValue<Map<String, Object>> MEMBERS = new ClassValue<Map<String, Object>>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Reflection() {}

    /** Returns the class of this name without initialising it, or null if it is not on the class path. */
    public static @Nullable Class<?> find(String name) {
        ClassLoader[] loaders = {Thread.currentThread().getContextClassLoader(), Reflection.class.getClassLoader()};
        for (ClassLoader loader : loaders) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException | LinkageError ignored) {
                // The other loader may have it.
            }
        }
        return null;
    }

    /** Returns the value of an object's field, which may be private and inherited. */
    public static @Nullable Object get(Object owner, String name) throws ReflectiveOperationException {
        return field(owner.getClass(), name).get(owner);
    }

    /** Returns the field of this name that a class declares or inherits, made accessible. */
    public static Field field(Class<?> type, String name) throws ReflectiveOperationException {
        Map<String, Object> known = MEMBERS.get(type);
        Object cached = known.get(name);
        if (cached instanceof Field) {
            return (Field) cached;
        }
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    known.put(name, Jdk.accessible(field));
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(type.getName() + "." + name);
    }
}
