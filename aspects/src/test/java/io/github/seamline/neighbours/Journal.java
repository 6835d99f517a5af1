package io.github.seamline.neighbours;

import java.util.ArrayList;
import java.util.List;

/** What a project's aspects and its code under test have done, in order. */
public final class Journal {
    /** The system property that makes it note nothing, for runs with millions of calls. */
    static final String OFF = "journal.off";

    private static final boolean IS_ON = !Boolean.getBoolean(OFF);
    private static final List<String> ENTRIES = new ArrayList<>();

    private Journal() {}

    public static synchronized void note(String entry) {
        if (IS_ON) {
            ENTRIES.add(entry);
        }
    }

    /** Returns the entries so far, and starts afresh. */
    public static synchronized List<String> take() {
        List<String> entries = List.copyOf(ENTRIES);
        ENTRIES.clear();
        return entries;
    }
}
