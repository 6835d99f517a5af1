package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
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
}
