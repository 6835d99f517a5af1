package io.github.seamline.internal.flow;

import java.util.Map;

/** The way from the end of a loop's body back to its test, for a loop whose update only counts or that has none. */
public final class LoopRepeat {
    /** The gap that the body's end and each {@code continue} lead to. No point names it, but a skip may land there. */
    public final GapStep gap;

    /** What the update adds to each local. */
    public final Map<Local, Integer> increments;

    /** Leads to the test. */
    public final Link head;

    public LoopRepeat(GapStep gap, Map<Local, Integer> increments, Link head) {
        this.gap = gap;
        this.increments = increments;
        this.head = head;
    }
}
