package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.type.Type;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates, reads and writes the arrays of a simulation. They are real; one of the project's class is an Object[]. */
final class ArrayValues {
    private static final List<Class<?>> PRIMITIVES = Arrays.asList(
            int.class,
            long.class,
            double.class,
            float.class,
            short.class,
            byte.class,
            char.class,
            boolean.class,
            void.class);

    private ArrayValues() {}

    /** Returns the JDK's class of a type, with Object in the place of any other class. */
    static Class<?> classOf(Type type, Simulation simulation) {
        if (type.isArrayType()) {
            return Array.newInstance(classOf(type.asArrayType().getComponentType(), simulation), 0)
                    .getClass();
        }
        Class<?> jdk = type.isClassOrInterfaceType()
                ? simulation.typeOf(type.asClassOrInterfaceType()).jdk
                : PRIMITIVES.stream()
                        .filter(each -> each.getName().equals(type.asString()))
                        .findFirst()
                        .orElse(null);
        return jdk == null ? Object.class : jdk;
    }

    /** Creates an array with so many dimensions, of which the first have the given lengths. */
    static Object create(Class<?> element, int dimensions, List<@Nullable Object> lengths) {
        int[] sizes = new int[lengths.size()];
        long cells = 1;
        for (int i = 0; i < sizes.length; i++) {
            Object length = Arithmetic.convert("int", lengths.get(i));
            sizes[i] = length instanceof Integer ? (Integer) length : Integer.MAX_VALUE;
            cells *= Math.max(1, sizes[i]);
            if (sizes[i] < 0) {
                throw AbruptCompletion.throwing(NegativeArraySizeException.class);
            } else if (cells > JdkCalls.LARGEST) {
                return Unknown.VALUE;
            }
        }
        Class<?> innermost = element;
        for (int i = sizes.length; i < dimensions; i++) {
            innermost = Array.newInstance(innermost, 0).getClass();
        }
        return Array.newInstance(innermost, sizes);
    }

    static Object of(Class<?> component, List<@Nullable Object> elements) {
        Object array = Array.newInstance(component, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            if (!store(array, i, elements.get(i))) {
                return component.isPrimitive() ? Unknown.VALUE : elements.toArray();
            }
        }
        return array;
    }

    static @Nullable Object get(@Nullable Object array, @Nullable Object index) {
        int at = checkedIndex(array, index);
        return at < 0 ? Unknown.VALUE : Array.get(array, at);
    }

    static void set(@Nullable Object array, @Nullable Object index, @Nullable Object value) {
        int at = checkedIndex(array, index);
        if (array != null && at >= 0) {
            store(array, at, value);
        }
    }

    /** Returns the elements of an array or a collection; null for any other value. */
    static @Nullable List<@Nullable Object> elementsOf(@Nullable Object value) {
        if (value instanceof Collection) {
            try {
                return new ArrayList<>((Collection<?>) value);
            } catch (java.util.ConcurrentModificationException e) {
                return null;
            }
        } else if (value == null || !value.getClass().isArray()) {
            return null;
        }
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = 0; i < Array.getLength(value); i++) {
            elements.add(Array.get(value, i));
        }
        return elements;
    }

    /** Returns false if the array cannot hold the value, which then is unknown or simulated. */
    private static boolean store(Object array, int index, @Nullable Object value) {
        try {
            Array.set(
                    array,
                    index,
                    Arithmetic.convert(array.getClass().getComponentType().getName(), value));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns -1 if the array or the index is unknown. */
    private static int checkedIndex(@Nullable Object array, @Nullable Object index) {
        if (array == null) {
            throw AbruptCompletion.throwing(NullPointerException.class);
        } else if (!array.getClass().isArray() || index == null || !Arithmetic.isNumeric(index)) {
            return -1;
        }
        int at = Arithmetic.number(index).intValue();
        if (at < 0 || at >= Array.getLength(array)) {
            throw AbruptCompletion.throwing(ArrayIndexOutOfBoundsException.class);
        }
        return at;
    }

    /** Returns the first element of an array, by which its type can be judged, or Unknown. */
    static @Nullable Object sampleElement(@Nullable Object array) {
        return array != null && array.getClass().isArray() && Array.getLength(array) > 0
                ? Array.get(array, 0)
                : Unknown.VALUE;
    }
}
