package io.github.seamline.internal.report;

/** The kinds of place that can be woven. */
public enum AnchorKind {
    /** A gap between statements, by its index in the source's outline. */
    GAP(true),
    /** Every normal return of a body, by its index in the source's outline. */
    EXIT(true),
    /** Every call of one method or constructor, or every read or every write of one field. */
    OPERATION(false);

    /** Whether the place is found by matching the source against the class file. */
    public final boolean needsSource;

    AnchorKind(boolean needsSource) {
        this.needsSource = needsSource;
    }
}
