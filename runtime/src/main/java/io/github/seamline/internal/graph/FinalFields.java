package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Sets instance fields, also those of a record, which reflection refuses to set. */
public final class FinalFields {
    private FinalFields() {}

    /** Sets a field that has been made accessible. */
    public static void set(Field field, Object owner, @Nullable Object value) throws ReflectiveOperationException {
        Class<?> parent = field.getDeclaringClass().getSuperclass();
        if (parent == null || !parent.getName().equals("java.lang.Record")) {
            field.set(owner, value);
            return;
        }
        Class<?> type = field.getType();
        if (!fits(type, value)) {
            throw new IllegalArgumentException("the value does not fit " + field);
        }
        Class<?> unsafe = Class.forName("jdk.internal.misc.Unsafe");
        Object instance = Reflection.field(unsafe, "theUnsafe").get(null);
        Object offset = Jdk.accessible(unsafe.getMethod("objectFieldOffset", Field.class))
                .invoke(instance, field);
        String name = type.isPrimitive() ? type.getName() : "reference";
        String setter = "put" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Jdk.accessible(unsafe.getMethod(setter, Object.class, long.class, type.isPrimitive() ? type : Object.class))
                .invoke(instance, owner, offset, value);
    }

    /** Returns whether a variable of a type can take a value. Null stands for zero too. */
    public static boolean fits(Class<?> type, @Nullable Object value) {
        return value == null
                || (type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type).isInstance(value);
    }

    /** Returns what a variable of a type holds before it is assigned. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() && type != void.class ? Array.get(Array.newInstance(type, 1), 0) : null;
    }
}
