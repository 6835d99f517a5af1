package io.github.seamline.internal.snapshot;

/** The fixed words of a snapshot, and its limits. Formats 1 and 2 share them, and differ in how some values are shown. */
final class SnapshotSyntax {
    static final int VERSION = 2;
    static final String HEADER = "# seamline snapshot, format ";
    static final String HIT = "# hit ";
    static final String NO_HITS = "# no hits";
    static final String END = "# end";

    /** Begins a line that gives a long path a short name, as in {@code # @1 is head.next.next}. */
    static final String ANCHOR = "# @";

    static final String IS = " is ";
    static final String EQUALS = " = ";
    static final String SAME_AS = "same as ";
    static final String UNREADABLE = "<unreadable ";

    /** The path of a value that is not a capture. */
    static final String ROOT = "value";

    static final int MAX_LINES = 5_000_000;
    static final int MAX_BYTES = 100 << 20;

    private SnapshotSyntax() {}
}
