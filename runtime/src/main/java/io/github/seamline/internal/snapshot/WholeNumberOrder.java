package io.github.seamline.internal.snapshot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sorts the items of a set, or the keys of a map, in linear time if they are all ids: Integers, or small Longs. */
final class WholeNumberOrder {
    private static final int BITS = 11;
    private static final int FEW = 512;

    private WholeNumberOrder() {}

    static int indexOf(long key) {
        return (int) key & Integer.MAX_VALUE;
    }

    static int numberOf(long key) {
        return (int) ((key >>> 31) + Integer.MIN_VALUE);
    }

    /**
     * Returns a key for each item in rising order, or null unless they are distinct numbers of one such type. A key holds
     * the item's index and its number, so that writing the numbers need not jump around among their boxes.
     */
    static long @Nullable [] of(@Nullable Object[] parts, int first, int width) {
        Object sample = first < parts.length ? parts[first] : null;
        if (!(sample instanceof Integer || sample instanceof Long)) {
            return null;
        }
        // The lowest 31 bits hold an item's index, and the 32 above them its number, raised so that it is never
        // negative.
        long[] keyed = new long[(parts.length - first) / width];
        boolean sorted = true;
        for (int i = 0; i < keyed.length; i++) {
            Object item = parts[first + i * width];
            long number =
                    item != null && item.getClass() == sample.getClass() ? ((Number) item).longValue() : Long.MAX_VALUE;
            if (number != (int) number) {
                return null;
            }
            keyed[i] = (number - Integer.MIN_VALUE) << 31 | (first + i * width);
            sorted &= i == 0 || keyed[i - 1] < keyed[i];
        }
        long[] rising = sorted ? keyed : sort(keyed);
        for (int i = 1; i < rising.length; i++) {
            if (numberOf(rising[i]) == numberOf(rising[i - 1])) {
                return null;
            }
        }
        return rising;
    }

    /** A radix sort on the numbers, a few bits at a time from the lowest up. */
    private static long[] sort(long[] keyed) {
        if (keyed.length < FEW) {
            Arrays.sort(keyed);
            return keyed;
        }
        long[] from = keyed;
        long[] to = new long[keyed.length];
        int mask = (1 << BITS) - 1;
        for (int shift = 31; shift < 63; shift += BITS) {
            int[] next = new int[mask + 2];
            for (long key : from) {
                next[((int) (key >>> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit < mask; digit++) {
                next[digit + 1] += next[digit];
            }
            for (long key : from) {
                to[next[(int) (key >>> shift) & mask]++] = key;
            }
            long[] spare = from;
            from = to;
            to = spare;
        }
        return from;
    }
}
