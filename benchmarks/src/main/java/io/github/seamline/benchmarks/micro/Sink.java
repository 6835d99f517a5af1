package io.github.seamline.benchmarks.micro;

import java.util.Arrays;

/** Receives what callbacks and rules read. It does the least that it can, and is for one thread. */
public final class Sink {
    private static int sum;
    private static int[] kept = {};
    private static int count;

    private Sink() {}

    public static void add(int value) {
        sum += value;
    }

    /** Keeps every value, as a capture does. */
    public static void keep(int value) {
        if (count == kept.length) {
            kept = Arrays.copyOf(kept, Math.max(16, 2 * count));
        }
        kept[count++] = value;
    }

    /** Returns what was added since the last call. */
    static int takeSum() {
        int taken = sum;
        sum = 0;
        return taken;
    }

    /** Returns how many values were kept since the last call. Their room is used again. */
    static int takeCount() {
        int taken = count;
        count = 0;
        return taken;
    }
}
