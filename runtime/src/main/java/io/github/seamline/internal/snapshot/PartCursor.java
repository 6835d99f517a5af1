package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Shape;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves through what a snapshot shows below one object: its fields, then its items. The writer keeps one cursor for
 * each level of depth, and uses it for one object after another.
 */
final class PartCursor {
    /** The value of a part that is an entry of a map whose keys are objects. Its own parts are the key and the value. */
    static final Object ENTRY = new Object();

    /** The value of a part that is in a primitive array or a set of ids, which {@link #appendElement} writes unboxed. */
    static final Object ELEMENT = new Object();

    /** Where the object's path starts and ends in the writer's path. */
    int pathStart;

    int pathEnd;

    /** The current part: a frozen value, {@link #ENTRY} or {@link #ELEMENT}. */
    @Nullable
    Object value;

    private final LiteralWriter literals;

    /** Null for an entry. */
    private @Nullable Shape shape;

    private @Nullable Object[] parts = {};
    private @Nullable Object primitives;
    private int @Nullable [] order;

    /** In place of {@code order}, for a set or map of ids: the keys from {@link WholeNumberOrder}. */
    private long @Nullable [] numbers;

    private boolean numbersAreLongs;
    private boolean keysAreSegments;
    private int next;
    private int currentKey;

    PartCursor(LiteralWriter literals) {
        this.literals = literals;
    }

    void start(FrozenObject node, ItemOrder itemOrder) {
        shape = node.shape;
        parts = node.parts;
        primitives = node.primitives();
        Shape.Items items = node.shape.items();
        int firstItem = node.shape.firstItem();
        numbers = items == Shape.Items.ORDERED
                ? null
                : WholeNumberOrder.of(parts, firstItem, items == Shape.Items.ENTRIES ? 2 : 1);
        numbersAreLongs = numbers != null && parts[firstItem] instanceof Long;
        order = items == Shape.Items.ORDERED || numbers != null ? null : itemOrder.of(node);
        keysAreSegments = order != null && items == Shape.Items.ENTRIES && keysFitInBrackets(order);
        next = node.shape.hidden();
    }

    /** Starts on the entry at which the cursor of a map stands. */
    void startEntry(PartCursor map) {
        shape = null;
        parts = map.parts;
        currentKey = map.currentKey;
        next = 0;
    }

    private boolean keysFitInBrackets(int[] sortedKeys) {
        Object previous = ENTRY;
        for (int part : sortedKeys) {
            Object key = parts[part];
            if (key instanceof FrozenObject
                    && (((FrozenObject) key).opaque() != null || !((FrozenObject) key).isLeaf())) {
                return false;
            }
            // Two keys have the same text in an IdentityHashMap, or if they are mutable and have become equal.
            Object text = key instanceof Integer || key instanceof Long ? key : literals.textOf(key);
            if (text.equals(previous)) {
                return false;
            }
            previous = text;
        }
        return true;
    }

    /** Moves to the next part and appends its segment, such as {@code .price}, to a path. Returns false at the end. */
    boolean advance(Utf8 path) {
        if (shape == null) {
            if (next == 2) {
                return false;
            }
            path.append(next == 0 ? ".key" : ".value");
            value = parts[currentKey + next++];
            return true;
        }
        int firstItem = shape.firstItem();
        while (next < firstItem) {
            value = parts[next];
            String name = shape.fieldName(next++, value);
            if (name != null) {
                path.append('.').append(name);
                return true;
            }
        }
        int item = next++ - firstItem;
        return numbers != null ? advanceToNumber(item, numbers, shape, path) : advanceToItem(item, shape, path);
    }

    private boolean advanceToNumber(int item, long[] keys, Shape container, Utf8 path) {
        if (item >= keys.length) {
            return false;
        }
        path.append('[');
        if (container.items() == Shape.Items.ENTRIES) {
            value = parts[WholeNumberOrder.indexOf(keys[item]) + 1];
            appendNumber(keys[item], path);
        } else {
            value = ELEMENT;
            path.appendNumber(item);
        }
        path.append(']');
        return true;
    }

    private void appendNumber(long key, Utf8 out) {
        out.appendNumber(WholeNumberOrder.numberOf(key));
        if (numbersAreLongs) {
            out.append('L');
        }
    }

    private boolean advanceToItem(int item, Shape container, Utf8 path) {
        int firstItem = container.firstItem();
        int count = primitives != null
                ? Array.getLength(primitives)
                : order != null ? order.length : parts.length - firstItem;
        if (item >= count) {
            return false;
        }
        path.append('[');
        if (order == null || container.items() == Shape.Items.UNORDERED) {
            value = primitives != null ? ELEMENT : parts[order == null ? firstItem + item : order[item]];
            path.appendNumber(item);
        } else if (keysAreSegments) {
            currentKey = order[item];
            value = parts[currentKey + 1];
            literals.append(parts[currentKey], path);
        } else {
            currentKey = order[item];
            value = ENTRY;
            path.append('#').appendNumber(item);
        }
        path.append(']');
        return true;
    }

    /** Returns the key that is in the current part's segment, or null if there is none. */
    @Nullable
    Object keyInSegment() {
        return shape != null && keysAreSegments && next > shape.firstItem() ? parts[currentKey] : null;
    }

    void appendElement(Utf8 out) {
        int item = next - 1 - Objects.requireNonNull(shape).firstItem();
        if (numbers != null) {
            appendNumber(numbers[item], out);
        } else {
            literals.appendElement(Objects.requireNonNull(primitives), item, out);
        }
    }
}
