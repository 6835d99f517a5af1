package io.github.seamline.internal.names;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds fields as the compiler does, and those that the compiler adds. It initialises no class. */
public final class Fields {
    private static final String CAPTURED = "val$";
    private static final String OUTER = "this$";

    private Fields() {}

    /** Returns the fields of a name that a class declares or inherits. More than one is ambiguous. */
    static Set<Field> members(Class<?> type, String name) {
        Set<Field> found = new LinkedHashSet<>();
        for (Field field : type.getDeclaredFields()) {
            if (!field.isSynthetic() && field.getName().equals(name)) {
                found.add(field);
                return found;
            }
        }
        for (Class<?> parent : parents(type)) {
            for (Field field : members(parent, name)) {
                if (isInherited(field, type)) {
                    found.add(field);
                }
            }
        }
        return found;
    }

    /** Returns the field of a name that an object of a class has, even as a private one of a superclass; or null. */
    public static @Nullable Field nearest(Class<?> type, String name) {
        Set<Field> found = members(type, name);
        if (found.isEmpty() && type.getSuperclass() != null) {
            return nearest(type.getSuperclass(), name);
        }
        return found.isEmpty() ? null : found.iterator().next();
    }

    /** Returns the names that {@link #nearest} finds. */
    static Set<String> namesInInstance(Class<?> type) {
        Set<String> names = memberNames(type);
        if (type.getSuperclass() != null) {
            names.addAll(namesInInstance(type.getSuperclass()));
        }
        return names;
    }

    /** Returns the names of the fields that a class declares or inherits. */
    static Set<String> memberNames(Class<?> type) {
        Set<String> names = new LinkedHashSet<>();
        for (Field field : type.getDeclaredFields()) {
            if (!field.isSynthetic()) {
                names.add(field.getName());
            }
        }
        for (Class<?> parent : parents(type)) {
            for (String name : memberNames(parent)) {
                if (!members(type, name).isEmpty()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Returns the names of the locals that a local or anonymous class has captured. */
    static List<String> capturedNames(Class<?> type) {
        List<String> names = new ArrayList<>();
        if (type.isLocalClass() || type.isAnonymousClass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.isSynthetic() && field.getName().startsWith(CAPTURED)) {
                    names.add(field.getName().substring(CAPTURED.length()));
                }
            }
            // The order of these fields differs between compilers.
            names.sort(null);
        }
        return names;
    }

    /** Returns the field that holds a captured local, if the class has one. */
    static @Nullable Field captured(Class<?> type, String name) {
        for (Field field : type.getDeclaredFields()) {
            if (field.isSynthetic() && field.getName().equals(CAPTURED + name)) {
                return field;
            }
        }
        return null;
    }

    /** Returns the fields that lead from an instance of a class to its outer instance, or null if none do. */
    static @Nullable List<Field> pathOutwards(Class<?> from, Class<?> to) {
        List<Field> path = new ArrayList<>();
        Class<?> reached = from;
        while (reached != to) {
            Field outer = outerInstance(reached);
            if (outer == null || !Jdk.tryMakeAccessible(outer)) {
                return null;
            }
            path.add(outer);
            reached = outer.getType();
        }
        return path;
    }

    /** Returns the class that a static import names, which is written with dots even if it is nested. */
    static @Nullable Class<?> imported(String canonicalName, Class<?> importer) {
        StringBuilder name = new StringBuilder(canonicalName);
        while (true) {
            try {
                return Class.forName(name.toString(), false, importer.getClassLoader());
            } catch (ClassNotFoundException | NoClassDefFoundError notTopLevel) {
                int dot = name.lastIndexOf(".");
                if (dot < 0) {
                    return null;
                }
                name.setCharAt(dot, '$');
            }
        }
    }

    /** Returns whether a static import in a class's source file brings a field in. */
    static boolean isImportable(Field field, Class<?> importer) {
        int modifiers = field.getModifiers();
        return Modifier.isStatic(modifiers)
                && (Modifier.isPublic(modifiers) || (!Modifier.isPrivate(modifiers) && sharesPackage(field, importer)));
    }

    private static @Nullable Field outerInstance(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (field.isSynthetic() && field.getName().startsWith(OUTER)) {
                return field;
            }
        }
        return null;
    }

    private static boolean isInherited(Field field, Class<?> heir) {
        int modifiers = field.getModifiers();
        return Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || (!Modifier.isPrivate(modifiers) && sharesPackage(field, heir));
    }

    private static boolean sharesPackage(Field field, Class<?> type) {
        return Jdk.packageName(field.getDeclaringClass()).equals(Jdk.packageName(type));
    }

    private static List<Class<?>> parents(Class<?> type) {
        List<Class<?>> parents = new ArrayList<>(Arrays.asList(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            parents.add(type.getSuperclass());
        }
        return parents;
    }
}
