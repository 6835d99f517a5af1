package io.github.seamline.internal.graph;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** An array of anything but bytes and characters, which are written as one text. */
final class ArrayForm extends ObjectForm {
    private final Class<?> component;

    ArrayForm(Class<?> type) {
        super(StoredKind.ARRAY, type.getTypeName());
        component = type.getComponentType();
    }

    @Override
    @Nullable
    Object[] read(Object live) {
        @Nullable Object[] parts = new Object[Array.getLength(live)];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Array.get(live, i);
        }
        return parts;
    }

    @Override
    Class<?> typeOf(int part) {
        return component;
    }

    @Override
    Object create(@Nullable Object[] parts) {
        return Array.newInstance(component, parts.length);
    }

    @Override
    void setItems(Object live, @Nullable Object[] parts) {
        for (int i = 0; i < parts.length; i++) {
            Array.set(live, i, parts[i] == null ? FinalFields.zero(component) : parts[i]);
        }
    }
}
