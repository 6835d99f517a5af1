package io.github.seamline.benchmarks.measure;

import java.io.IOException;

/** One variant of one case. It checks its own outcome, and throws rather than report a figure for something else. */
public interface Trial {
    /** Returns what the table calls it. */
    String name();

    /** Returns how many rounds of a full run it takes part in. */
    int rounds();

    /** Takes part in one round, as a rule by starting one JVM, and adds what it measured. */
    void run(Readings readings) throws IOException, InterruptedException;

    /** Ends what it has kept running from round to round, and adds what is measured at that end. */
    default void finish(Readings readings) throws IOException, InterruptedException {}
}
