package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Answers simple questions on what an object holds, without calling a method of the program. */
public final class ObjectParts {
    private ObjectParts() {}

    /** Returns the fields and items of an object that can be taken apart, and nothing for any other. */
    public static @Nullable Object[] partsOfData(Object live) {
        return isData(live) ? partsOf(live) : StoredObject.NOTHING;
    }

    /** Returns whether an object can be taken apart and built again. */
    public static boolean isData(Object live) {
        return ObjectForms.of(live.getClass()).kind.isData();
    }

    /** Returns whether an object is a container with no items. */
    public static boolean isEmpty(Object live) {
        ObjectForm form = ObjectForms.of(live.getClass());
        return form.kind != StoredKind.VIEW && partsOf(live).length == form.names.length;
    }

    /** Returns whether an object has a field that is not final, or that holds a container. */
    public static boolean canChange(Object live) {
        ObjectForm form = ObjectForms.of(live.getClass());
        for (int part = 0; part < form.names.length; part++) {
            Field field = form.programField(part);
            if (field != null
                    && (!Modifier.isFinal(field.getModifiers())
                            || ObjectForms.isContainer(field.getType())
                            || field.getType().getName().startsWith("java.util.concurrent."))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a real logger for a field of this type, or null. */
    public static @Nullable Object loggerFor(Class<?> type, ClassLookup classes) throws ReflectiveOperationException {
        return LoggerStandIns.make(LoggerStandIns.interfaceOf(type), classes);
    }

    private static @Nullable Object[] partsOf(Object live) {
        try {
            return ObjectForms.of(live.getClass()).read(live);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read a " + live.getClass().getName(), e);
        }
    }

    /** Returns whether two lists of parts have the same objects, or equal values, between two indexes. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(@Nullable Object[] before, @Nullable Object[] now, int from, int to) {
        for (int i = from; i < to; i++) {
            Object old = before[i];
            Object part = now[i];
            // Of the program's classes, only constants are literals, and those are the same by identity alone.
            if (old != part && (old == null || part == null || !ObjectForms.isValue(old) || !isEqual(old, part))) {
                return false;
            }
        }
        return true;
    }

    /** URL.equals would look the hosts up. */
    private static boolean isEqual(Object value, Object other) {
        return value instanceof URL
                ? other instanceof URL && value.toString().equals(other.toString())
                : value.equals(other);
    }
}
