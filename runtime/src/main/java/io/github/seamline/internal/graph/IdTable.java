package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A value for some or all of the ids of one graph. It is a tree of small arrays, indexed by the digits of an id's index.
 *
 * <p>A hash map would take ten times the memory. Worse, G1 allocates a large map's array among the old objects, where it
 * keeps the whole graph alive, and has it copied again and again, long after the pass has ended.
 */
public final class IdTable<T> {
    private static final int BITS_PER_DIGIT = 5;
    private static final int WIDTH = 1 << BITS_PER_DIGIT;

    private @Nullable Object[] root = new Object[WIDTH];

    /** How far an index is shifted to give its first digit. It is 0 while the root holds the values itself. */
    private int rootShift;

    @SuppressWarnings("unchecked")
    public @Nullable T get(ObjectId id) {
        @Nullable Object[] node = id.index >>> rootShift < WIDTH ? root : null;
        for (int shift = rootShift; shift > 0 && node != null; shift -= BITS_PER_DIGIT) {
            node = (Object[]) node[digit(id, shift)];
        }
        return node == null ? null : (T) node[digit(id, 0)];
    }

    /** Sets an id's value. Null removes it. */
    public void put(ObjectId id, @Nullable T value) {
        while (id.index >>> rootShift >= WIDTH) {
            @Nullable Object[] higher = new Object[WIDTH];
            higher[0] = root;
            root = higher;
            rootShift += BITS_PER_DIGIT;
        }
        @Nullable Object[] node = root;
        for (int shift = rootShift; shift > 0; shift -= BITS_PER_DIGIT) {
            @Nullable Object[] child = (Object[]) node[digit(id, shift)];
            if (child == null) {
                child = new Object[WIDTH];
                node[digit(id, shift)] = child;
            }
            node = child;
        }
        node[digit(id, 0)] = value;
    }

    private static int digit(ObjectId id, int shift) {
        return (id.index >>> shift) & (WIDTH - 1);
    }
}
