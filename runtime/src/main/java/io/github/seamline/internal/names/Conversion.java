package io.github.seamline.internal.names;

import io.github.seamline.internal.spi.StandInSource;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's assignment conversion to one type. A value counts as a constant, so 15 fits a {@code byte}. */
final class Conversion {
    /** Each widens to those after it. A char widens as a short does. */
    private static final List<Class<?>> WIDTHS =
            Arrays.asList(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

    private static final int INT_WIDTH = 2;

    private final Class<?> type;
    private final Class<?> boxed;

    Conversion(Class<?> type) {
        this.type = type;
        this.boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** Finds the type of a descriptor without initialising it. */
    static Conversion to(String descriptor, Class<?> user) {
        try {
            return new Conversion(MethodType.fromMethodDescriptorString("()" + descriptor, user.getClassLoader())
                    .returnType());
        } catch (TypeNotPresentException | LinkageError absent) {
            return new Conversion(Unloadable.class);
        }
    }

    /** Returns the type, or null if it cannot be loaded. */
    @Nullable
    Class<?> type() {
        return type == Unloadable.class ? null : type;
    }

    boolean accepts(@Nullable Object value) {
        return value == null ? !type.isPrimitive() : isInstance(value) || asOtherPrimitive(value) != null;
    }

    /** Converts a value that this {@link #accepts}. */
    @Nullable
    Object apply(@Nullable Object value) {
        return value == null || isInstance(value) ? value : asOtherPrimitive(value);
    }

    /** Returns the type's name, for a message. */
    String typeName() {
        return type == Unloadable.class ? "a class that cannot be loaded" : type.getTypeName();
    }

    /** Returns the remedy, as a sentence, for a value that this does not accept. */
    String remedy(@Nullable Object value) {
        if (value != null && value.getClass().getName().equals(type.getName())) {
            return "The two classes have one name but different class loaders; make the value with the loader of the"
                    + " code under test.";
        }
        if (value != null && width(value.getClass()) >= 0 && width(boxed) >= 0) {
            return "Values convert as in a Java assignment, so write a literal or a cast of that type.";
        }
        return "Pass a value of that type.";
    }

    private @Nullable Object asOtherPrimitive(Object value) {
        int from = width(value.getClass());
        int to = width(boxed);
        if (from < 0 || to < 0) {
            return null;
        }
        Number number = value instanceof Character ? Integer.valueOf((Character) value) : (Number) value;
        if (to < INT_WIDTH) {
            return from <= INT_WIDTH ? narrowed(number.intValue()) : null;
        }
        return type.isPrimitive() && from < to ? widened(number) : null;
    }

    private @Nullable Object narrowed(int value) {
        if (boxed == Byte.class) {
            return value == (byte) value ? Byte.valueOf((byte) value) : null;
        }
        if (boxed == Short.class) {
            return value == (short) value ? Short.valueOf((short) value) : null;
        }
        return value == (char) value ? Character.valueOf((char) value) : null;
    }

    private Object widened(Number value) {
        if (boxed == Integer.class) {
            return value.intValue();
        }
        if (boxed == Long.class) {
            return value.longValue();
        }
        if (boxed == Float.class) {
            return value.floatValue();
        }
        return value.doubleValue();
    }

    private static int width(Class<?> wrapper) {
        return WIDTHS.indexOf(wrapper == Character.class ? Short.class : wrapper);
    }

    /** Stands for a type that is missing from the class path. Only null fits it. */
    private interface Unloadable {}

    private boolean isInstance(Object value) {
        return boxed.isInstance(value)
                || (type.getClassLoader() instanceof StandInSource && fitsByName(value.getClass(), type));
    }

    private static boolean fitsByName(@Nullable Class<?> actual, Class<?> standIn) {
        if (actual == null || standIn.isArray()) {
            return actual != null && fitsByName(actual.getComponentType(), standIn.getComponentType());
        }
        return actual.getName().equals(standIn.getName())
                || fitsByName(actual.getSuperclass(), standIn)
                || Arrays.stream(actual.getInterfaces()).anyMatch(parent -> fitsByName(parent, standIn));
    }
}
