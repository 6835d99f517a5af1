package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final ClassValue<List<Field>> INSTANCE_FIELDS = new ClassValue<List<Field>>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                fields.addAll(Arrays.asList(owner.getDeclaredFields()));
            }
            fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
            // A field that stays closed makes the copy fail, which is better than leaving it out.
            fields.forEach(field -> Jdk.tryMakeAccessible(field));
            return fields;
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

    /** Returns the instance fields that a class declares and inherits, made accessible. */
    public static List<Field> instanceFields(Class<?> type) {
        return INSTANCE_FIELDS.get(type);
    }

    /** Returns the value of a field that is never null. */
    static Object requireField(Object owner, String name) throws ReflectiveOperationException {
        return Objects.requireNonNull(get(owner, name), name);
    }

    /** Calls an object's method, which is found by its name and its number of parameters. */
    static @Nullable Object call(Object owner, String name, Object... arguments) throws ReflectiveOperationException {
        Map<String, Object> known = MEMBERS.get(owner.getClass());
        String key = name + "/" + arguments.length;
        Object method = known.get(key);
        if (method == null) {
            method = Jdk.accessible(method(owner.getClass(), name, arguments));
            known.put(key, method);
        }
        return ((Method) method).invoke(owner, arguments);
    }

    /** Calls a method that never returns null. */
    static Object require(Object owner, String name, Object... arguments) throws ReflectiveOperationException {
        return Objects.requireNonNull(call(owner, name, arguments), name);
    }

    static boolean hasMethod(Class<?> type, String name) {
        if (MEMBERS.get(type).containsKey(name + "/0")) {
            return true;
        }
        try {
            method(type, name);
            return true;
        } catch (NoSuchMethodException e) {
            return false;
        }
    }

    private static Method method(Class<?> type, String name, Object... arguments) throws NoSuchMethodException {
        List<Method> candidates = new ArrayList<>(Arrays.asList(type.getMethods()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            candidates.addAll(Arrays.asList(owner.getDeclaredMethods()));
        }
        for (Method method : candidates) {
            if (method.getName().equals(name) && accepts(method.getParameterTypes(), arguments)) {
                return method;
            }
        }
        throw new NoSuchMethodException(type.getName() + "." + name);
    }

    private static boolean accepts(Class<?>[] parameters, Object[] arguments) {
        boolean accepts = parameters.length == arguments.length;
        for (int i = 0; accepts && i < parameters.length; i++) {
            accepts = MethodType.methodType(parameters[i]).wrap().returnType().isInstance(arguments[i]);
        }
        return accepts;
    }

    /** Copies an object field by field, with no constructor and no lock. Each value but null passes through a copier. */
    static Object shallowCopy(Object original, ViewReader.Copier values) throws ReflectiveOperationException {
        Object copy = Jdk.allocate(original.getClass());
        for (Field field : INSTANCE_FIELDS.get(original.getClass())) {
            Object value = field.get(original);
            field.set(copy, value == null ? null : values.from(value));
        }
        return copy;
    }
}
