package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sets instance fields, also those of a record or a lambda, which reflection refuses to set. */
public final class FinalFields {
    /** For such a class, the writer of each field that has been set, by its name. */
    private static final ClassValue<Map<String, UnsafeFieldWriter>> WRITERS =
            new ClassValue<Map<String, UnsafeFieldWriter>>() {
                @Override
                protected Map<String, UnsafeFieldWriter> computeValue(Class<?> type) {
                    return new ConcurrentHashMap<>();
                }
            };

    private static final ClassValue<Class<?>> BOXES = new ClassValue<Class<?>>() {
        @Override
        protected Class<?> computeValue(Class<?> primitive) {
            return MethodType.methodType(primitive).wrap().returnType();
        }
    };

    private FinalFields() {}

    /** Sets a field that has been made accessible. */
    public static void set(Field field, Object owner, @Nullable Object value) throws ReflectiveOperationException {
        Class<?> parent = field.getDeclaringClass().getSuperclass();
        if (parent != null && parent.getName().equals("java.lang.Record")) {
            setUnchecked(field, owner, value);
            return;
        }
        try {
            field.set(owner, value);
        } catch (IllegalAccessException ofLambdaSinceJava15) {
            setUnchecked(field, owner, value);
        }
    }

    private static void setUnchecked(Field field, Object owner, @Nullable Object value)
            throws ReflectiveOperationException {
        if (!fits(field.getType(), value)) {
            throw new IllegalArgumentException("the value does not fit " + field);
        }
        UnsafeFieldWriter writer = WRITERS.get(field.getDeclaringClass()).get(field.getName());
        if (writer == null) {
            writer = new UnsafeFieldWriter(field);
            WRITERS.get(field.getDeclaringClass()).put(field.getName(), writer);
        }
        writer.write(owner, value);
    }

    /** Returns whether a variable of a type can take a value. Null stands for zero too. */
    public static boolean fits(Class<?> type, @Nullable Object value) {
        return value == null || (type.isPrimitive() ? BOXES.get(type) : type).isInstance(value);
    }

    /** Returns what a variable of a type holds before it is assigned. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() && type != void.class ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    /** Writes one field through the JDK's internal Unsafe, which does not check the value's type. */
    private static final class UnsafeFieldWriter {
        private final Object unsafe;
        private final Object offset;
        private final Method put;

        UnsafeFieldWriter(Field field) throws ReflectiveOperationException {
            Class<?> owner = Class.forName("jdk.internal.misc.Unsafe");
            Class<?> type = field.getType();
            String name = type.isPrimitive() ? type.getName() : "reference";
            String setter = "put" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            unsafe = Reflection.field(owner, "theUnsafe").get(null);
            offset = Jdk.accessible(owner.getMethod("objectFieldOffset", Field.class))
                    .invoke(unsafe, field);
            put = Jdk.accessible(
                    owner.getMethod(setter, Object.class, long.class, type.isPrimitive() ? type : Object.class));
        }

        void write(Object owner, @Nullable Object value) throws ReflectiveOperationException {
            put.invoke(unsafe, owner, offset, value);
        }
    }
}
