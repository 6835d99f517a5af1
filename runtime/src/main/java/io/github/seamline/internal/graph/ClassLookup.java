package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the classes that a recording names, without initialising them. */
public final class ClassLookup {
    private static final List<Class<?>> PRIMITIVES = Arrays.asList(
            int.class,
            long.class,
            boolean.class,
            double.class,
            float.class,
            char.class,
            byte.class,
            short.class,
            void.class);

    public final ClassLoader loader;
    private final Map<String, Optional<Class<?>>> found = new HashMap<>();

    public ClassLookup(ClassLoader loader) {
        this.loader = loader;
    }

    /** Returns a name without its package and enclosing classes. */
    public static String simple(String name) {
        int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
        return start < name.length() && !Character.isDigit(name.charAt(start))
                ? name.substring(start)
                : name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the class of a name as {@link Class#getTypeName} gives it, or null. */
    public @Nullable Class<?> find(String name) {
        Optional<Class<?>> type = found.get(name);
        if (type == null) {
            type = Optional.ofNullable(load(name));
            found.put(name, type);
        }
        return type.orElse(null);
    }

    public Class<?> require(String name) {
        Class<?> type = find(name);
        if (type == null) {
            throw new SeamlineException("the class " + name + " is not on the class path. If it was renamed or moved,"
                    + " replace its name in the file; else record again");
        }
        return type;
    }

    /** Returns the class to build for a stored object, with a substitute for one of another JDK or of a driver. */
    Class<?> toBuild(StoredObject state) {
        Class<?> type = find(state.className());
        if (type != null) {
            return type;
        } else if (state.type.startsWith("java.") && state.kind.isContainer()) {
            return ObjectForms.plainContainer(state.kind);
        }
        List<String> types = state.types();
        boolean ofDriver = types.size() > 1 && types.get(1).startsWith("java.sql.");
        return require(ofDriver ? types.get(1) : state.className());
    }

    private @Nullable Class<?> load(String name) {
        if (name.endsWith("[]")) {
            Class<?> component = find(name.substring(0, name.length() - 2));
            return component == null ? null : Array.newInstance(component, 0).getClass();
        }
        for (Class<?> primitive : PRIMITIVES) {
            if (primitive.getName().equals(name)) {
                return primitive;
            }
        }
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            return Reflection.find(name);
        }
    }
}
