package io.github.seamline.internal.capture;

import io.github.seamline.internal.state.Budget;
import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One variable's frozen values, hit by hit. Runs of ints, longs or doubles are stored without their boxes. */
final class Column {
    private static final int SHIFT = 10;
    private static final int CHUNK = 1 << SHIFT;
    private static final int FIRST_LENGTH = 8;

    private final Budget budget;
    private @Nullable Object[] chunks = new Object[1];

    Column(Budget budget) {
        this.budget = budget;
    }

    /** Stores a value. Hits come in rising order, and may leave gaps. */
    void set(int hit, @Nullable Object value) {
        // The value is unboxed first and the box is not used again, so that the JIT can avoid allocating it.
        if (value instanceof Integer) {
            setInt(hit, (Integer) value);
        } else {
            store(hit, value);
        }
    }

    private void setInt(int hit, int value) {
        int index = hit >> SHIFT;
        int slot = hit & (CHUNK - 1);
        Object chunk = index < chunks.length ? chunks[index] : null;
        if (chunk instanceof int[] && slot < ((int[]) chunk).length) {
            ((int[]) chunk)[slot] = value;
        } else {
            store(hit, value);
        }
    }

    private void store(int hit, @Nullable Object value) {
        int index = hit >> SHIFT;
        int slot = hit & (CHUNK - 1);
        Object chunk = index < chunks.length ? chunks[index] : null;
        if (value instanceof Integer && chunk instanceof int[] && slot < ((int[]) chunk).length) {
            ((int[]) chunk)[slot] = (Integer) value;
        } else if (value instanceof Long && chunk instanceof long[] && slot < ((long[]) chunk).length) {
            ((long[]) chunk)[slot] = (Long) value;
        } else if (value instanceof Double && chunk instanceof double[] && slot < ((double[]) chunk).length) {
            ((double[]) chunk)[slot] = (Double) value;
        } else if (chunk instanceof Object[] && slot < ((Object[]) chunk).length) {
            ((@Nullable Object[]) chunk)[slot] = value;
        } else {
            makeRoom(index, slot, chunk, value);
            store(hit, value);
        }
    }

    @Nullable
    Object get(int hit) {
        Object chunk = chunks[hit >> SHIFT];
        int slot = hit & (CHUNK - 1);
        return chunk instanceof int[] ? (Object) ((int[]) chunk)[slot] : Array.get(chunk, slot);
    }

    /** Replaces a chunk that is missing, too short or of the wrong type. */
    private void makeRoom(int index, int slot, @Nullable Object old, @Nullable Object value) {
        Class<?> type = slotType(value);
        if (old != null && !old.getClass().getComponentType().equals(type)) {
            type = Object.class;
        }
        int oldLength = old == null ? 0 : Array.getLength(old);
        int length = index == 0 && slot < FIRST_LENGTH && oldLength <= FIRST_LENGTH ? FIRST_LENGTH : CHUNK;
        budget.charge((long) length * (type == int.class ? 4 : 8));
        Object chunk = Array.newInstance(type, length);
        for (int i = 0; i < oldLength; i++) {
            Array.set(chunk, i, Array.get(old, i));
        }
        if (index >= chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index);
        }
        chunks[index] = chunk;
    }

    private static Class<?> slotType(@Nullable Object value) {
        if (value instanceof Integer) {
            return int.class;
        }
        return value instanceof Long ? long.class : value instanceof Double ? double.class : Object.class;
    }
}
