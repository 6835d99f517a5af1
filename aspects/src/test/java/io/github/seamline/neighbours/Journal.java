package io.github.seamline.neighbours;

import java.util.ArrayList;
import java.util.List;

/** What a project's aspects and its code under test have done, in order. */
public final class Journal {
    /** The system property that makes it note nothing, for runs with millions of calls. */
    public static final String OFF = "journal.off";

    private static final boolean IS_ON = !Boolean.getBoolean(OFF);
    private static final List<String> ENTRIES = new ArrayList<>();

    private static boolean isUsed;

    private Journal() {}

    public static synchronized void note(String entry) {
        if (!isUsed) {
            // To a replay, each write of a static field is an output.
            isUsed = true;
        }
        if (IS_ON) {
            ENTRIES.add(entry);
        }
    }

    /** Fails if a list of agents has one that adds advice, and no advice has run: the run would then show nothing about it. */
    public static synchronized void assertAdvisedBy(String agents) {
        if (!isUsed && agents.matches(".*(weaver|byteman|byte_buddy).*")) {
            throw new AssertionError("No advice has run under " + agents);
        }
    }

    /** Returns the entries so far, and starts afresh. */
    public static synchronized List<String> take() {
        List<String> entries = List.copyOf(ENTRIES);
        ENTRIES.clear();
        return entries;
    }
}
