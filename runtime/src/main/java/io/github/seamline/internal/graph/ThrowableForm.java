package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An exception: its message, its causes and the fields of its class, without the stack trace and its line numbers. */
final class ThrowableForm extends FieldsForm {
    private final Class<?> thrownClass;
    private final int cause;
    private final int suppressed;

    ThrowableForm(Class<?> type) throws ReflectiveOperationException {
        super(StoredKind.OBJECT, type, typesOf(type), partsOf(type));
        thrownClass = type;
        cause = Arrays.asList(names).indexOf("cause");
        suppressed = Arrays.asList(names).indexOf("suppressed");
    }

    /** The JDK's class stands in where the exception's own, such as that of a database driver, is missing. */
    private static String typesOf(Class<?> type) {
        Class<?> base = TypeNames.jdkBase(type);
        return base.equals(type) ? type.getName() : type.getName() + ", " + base.getName();
    }

    private static SortedMap<String, Field> partsOf(Class<?> type) throws ReflectiveOperationException {
        SortedMap<String, Field> parts = new TreeMap<>();
        parts.put("message", Reflection.field(Throwable.class, "detailMessage"));
        parts.put("cause", Reflection.field(Throwable.class, "cause"));
        parts.put("suppressed", Reflection.field(Throwable.class, "suppressedExceptions"));
        fieldsOf(type, Throwable.class).forEach((name, field) -> {
            // The JVM's own wording of a NullPointerException names locals.
            if (field.getDeclaringClass() != NullPointerException.class) {
                parts.put(parts.containsKey(name) ? "own:" + name : name, field);
            }
        });
        return parts;
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        @Nullable Object[] parts = super.read(live);
        // A Throwable without a cause refers to itself.
        parts[cause] = parts[cause] == live ? null : parts[cause];
        parts[suppressed] = ((Throwable) live).getSuppressed().length == 0 ? null : parts[suppressed];
        return parts;
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        return Jdk.superConstructor(thrownClass, Throwable.class.getConstructor())
                .newInstance();
    }

    @Override
    void setFields(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        @Nullable Object[] raw = parts.clone();
        raw[cause] = parts[cause] == null ? live : parts[cause];
        raw[suppressed] = parts[suppressed] == null
                ? Reflection.field(Throwable.class, "SUPPRESSED_SENTINEL").get(null)
                : parts[suppressed];
        super.setFields(live, raw);
    }
}
