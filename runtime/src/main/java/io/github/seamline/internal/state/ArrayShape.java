package io.github.seamline.internal.state;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array. One of a primitive type is frozen as a clone, and has no parts. */
final class ArrayShape extends Shape {
    private final Class<?> component;
    private final String title;

    ArrayShape(Class<?> type) {
        super(FieldLayout.EMPTY);
        component = type.getComponentType();
        title = "new " + TypeNames.of(type);
    }

    @Override
    public Object read(Object live, Freezer freezer) {
        int length = Array.getLength(live);
        freezer.reserve((long) length * elementBytes());
        return component.isPrimitive()
                ? freezer.node(this, FrozenObject.NO_PARTS, cloned(live))
                : freezer.node(this, Arrays.copyOf((Object[]) live, length, Object[].class), null);
    }

    private int elementBytes() {
        if (component == long.class || component == double.class) {
            return 8;
        }
        if (component == short.class || component == char.class) {
            return 2;
        }
        return component == byte.class || component == boolean.class ? 1 : 4;
    }

    private Object cloned(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(component, length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) {
        return component.isPrimitive() ? cloned(node.state()) : Array.newInstance(component, node.parts.length);
    }

    @Override
    void addItems(Object copy, @Nullable Object[] parts) {
        if (!component.isPrimitive()) {
            System.arraycopy(parts, 0, copy, 0, parts.length);
        }
    }
}
