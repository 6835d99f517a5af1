package io.github.seamline.benchmarks.measure;

/** Stops a benchmark that does not measure what it claims. */
public final class Check {
    private Check() {}

    public static void that(boolean holds, String claim) {
        if (!holds) {
            throw new IllegalStateException("The benchmark is void, as it is not true that " + claim);
        }
    }
}
