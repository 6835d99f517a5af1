package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.internal.state.Shape;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Moves through what a snapshot shows below one object: its fields, then its items. */
final class PartCursor {
    private final @Nullable FrozenObject node;
    private final @Nullable Object[] values;
    private final int @Nullable [] order;
    private final boolean keysAreSegments;
    private int next;

    /** The segment from the object's path to the current part, such as {@code .price} or {@code [2]}. */
    String segment = "";

    /** The current part: a frozen value, or the parts of an entry whose key is an object. */
    @Nullable
    Object value;

    PartCursor(FrozenObject node, ItemOrder itemOrder) {
        this.node = node;
        values = node.parts;
        order = node.shape.items() == Shape.Items.ORDERED ? null : itemOrder.of(node);
        keysAreSegments = order != null && node.shape.items() == Shape.Items.ENTRIES && fitInBrackets(values, order);
        next = node.shape.hidden();
    }

    private PartCursor(@Nullable Object key, @Nullable Object value) {
        node = null;
        values = new @Nullable Object[] {key, value};
        order = null;
        keysAreSegments = false;
    }

    private static boolean fitInBrackets(@Nullable Object[] values, int[] sortedKeys) {
        String previous = null;
        for (int part : sortedKeys) {
            Object key = values[part];
            if (key instanceof FrozenObject
                    && (((FrozenObject) key).opaque() != null || !((FrozenObject) key).isLeaf())) {
                return false;
            }
            String text = Literals.of(key);
            if (text.equals(previous)) {
                return false;
            }
            previous = text;
        }
        return true;
    }

    /** Moves to the next part, and returns whether there was one. */
    boolean advance() {
        if (node == null) {
            return next < 2 && found(next == 0 ? ".key" : ".value", values[next++]);
        }
        int firstItem = node.shape.firstItem();
        while (next < firstItem) {
            Object field = values[next];
            String name = node.shape.fieldName(next++, field);
            if (name != null) {
                return found("." + name, field);
            }
        }
        int item = next++ - firstItem;
        Object primitives = node.primitives();
        if (primitives != null) {
            return item < Array.getLength(primitives) && found("[" + item + "]", Array.get(primitives, item));
        }
        if (order == null) {
            return firstItem + item < values.length && found("[" + item + "]", values[firstItem + item]);
        }
        if (item >= order.length) {
            return false;
        }
        int part = order[item];
        if (node.shape.items() == Shape.Items.UNORDERED) {
            return found("[" + item + "]", values[part]);
        }
        return keysAreSegments
                ? found("[" + Literals.of(values[part]) + "]", values[part + 1])
                : found("[#" + item + "]", new PartCursor(values[part], values[part + 1]));
    }

    private boolean found(String foundSegment, @Nullable Object foundValue) {
        segment = foundSegment;
        value = foundValue;
        return true;
    }
}
