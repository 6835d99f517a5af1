package io.github.seamline.benchmarks.micro;

import java.util.Arrays;
import java.util.Random;

/** The labelled loop that every variant runs, and its input. */
public final class Summing {
    static final int PASSES = 4096;

    /** All are too large for the JDK's cache of boxes. */
    static final int[] VALUES = new Random(1).ints(PASSES, 1_000, 100_000).toArray();

    static final int TOTAL = Arrays.stream(VALUES).sum();

    /** What the benchmarks assign to {@code value}. */
    static final int ASSIGNED = 777;

    /** How often one capture sees the whole loop, which keeps it within the limit on hits. */
    static final int CAPTURED_LOOPS = 2048;

    private Summing() {}

    public static int sum(int[] values) {
        int total = 0;
        for (int i = 0; i < values.length; i++) {
            int value = values[i];
            // <PASS>
            total += value;
        }
        return total;
    }
}
