package io.github.seamline.internal.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps live objects, by identity, to their nodes. Unlike IdentityHashMap it keeps each hash in its table, so growing
 * does not visit the objects again, and it stores references only in the order of their arrival, which is far cheaper
 * for the garbage collector than scattering them over a large array.
 */
final class IdentityTable {
    /** Each used slot holds an object's hash in its high half, and in its low half its number, counted from 1. */
    private long[] slots = new long[16];

    /** Each object, followed by its node. */
    private Object[] pairs = new Object[16];

    private int size;

    @SuppressWarnings("ReferenceEquality")
    @Nullable
    FrozenObject get(@Nullable Object live) {
        int hash = hash(live);
        for (int at = hash & (slots.length - 1); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
            int pair = 2 * ((int) slots[at] - 1);
            if ((int) (slots[at] >>> 32) == hash && pairs[pair] == live) {
                return (FrozenObject) pairs[pair + 1];
            }
        }
        return null;
    }

    /** Adds an object that is not in the table. */
    void add(Object live, FrozenObject node) {
        expect(1);
        pairs[2 * size] = live;
        pairs[2 * size + 1] = node;
        insert((long) hash(live) << 32 | ++size);
    }

    /** Makes room for so many more objects in one go. */
    void expect(int more) {
        int needed = 2 * (size + more);
        if (needed > slots.length) {
            long[] old = slots;
            slots = new long[Integer.highestOneBit(needed - 1) << 1];
            pairs = Arrays.copyOf(pairs, slots.length);
            for (long slot : old) {
                if (slot != 0) {
                    insert(slot);
                }
            }
        }
    }

    private void insert(long slot) {
        int at = (int) (slot >>> 32) & (slots.length - 1);
        while (slots[at] != 0) {
            at = (at + 1) & (slots.length - 1);
        }
        slots[at] = slot;
    }

    private static int hash(@Nullable Object live) {
        int hash = System.identityHashCode(live) * 0x9E3779B9;
        return hash ^ (hash >>> 15);
    }
}
