package io.github.seamline.internal.index;

import org.jspecify.annotations.Nullable;

/** A label, and the gap that it stands in. */
public final class Label {
    public final String name;
    public final int line;

    /** The index of its gap, or -1 if it has a {@link #problem}. */
    public final int gap;

    /**
     * Its rank among the points of its gap: from 1 in source order, or {@link Gap#BEFORE_STATEMENT} for a label that
     * stands at the end of a statement's line.
     */
    public final int order;

    /** Why it marks no place, as sentences that follow its name, with the remedy; null if it is well placed. */
    public final @Nullable String problem;

    public Label(String name, int line, int gap, int order, @Nullable String problem) {
        this.name = name;
        this.line = line;
        this.gap = gap;
        this.order = order;
        this.problem = problem;
    }
}
