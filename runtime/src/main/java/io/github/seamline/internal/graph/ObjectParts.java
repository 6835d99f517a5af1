package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Comparator;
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
        return formOf(live).kind.isData();
    }

    /** Returns whether an object is a container with no items. */
    public static boolean isEmpty(Object live) {
        ObjectForm form = formOf(live);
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

    /**
     * Returns whether an object has a lambda or an anonymous object in a field whose type lets it call that. A comparator does
     * not count, since the items of a sorted container can be listed without it.
     */
    public static boolean holdsFunction(Object live) {
        ObjectForm form = formOf(live);
        @Nullable Object[] parts = form.kind == StoredKind.OBJECT ? partsOf(live) : StoredObject.NOTHING;
        for (int i = 0; i < parts.length; i++) {
            Object part = parts[i];
            if (part != null
                    && form.typeOf(i) != Object.class
                    && !(part instanceof Comparator)
                    && ObjectForms.of(part.getClass()).kind == StoredKind.CALLBACK) {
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
            return formOf(live).read(live);
        } catch (ReflectiveOperationException e) {
            throw cannotRead(live, e);
        }
    }

    private static ObjectForm formOf(Object live) {
        try {
            return ObjectForms.ofObject(live);
        } catch (ReflectiveOperationException e) {
            throw cannotRead(live, e);
        }
    }

    private static IllegalStateException cannotRead(Object live, ReflectiveOperationException cause) {
        return new IllegalStateException("Cannot read a " + live.getClass().getName(), cause);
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
    static boolean isEqual(Object value, Object other) {
        return value instanceof URL
                ? other instanceof URL && value.toString().equals(other.toString())
                : value.equals(other);
    }
}
