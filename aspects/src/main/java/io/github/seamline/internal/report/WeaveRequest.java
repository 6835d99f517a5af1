package io.github.seamline.internal.report;

import org.jspecify.annotations.Nullable;

/** Something to weave into a class. Its text is its identity. */
public final class WeaveRequest implements Comparable<WeaveRequest> {
    /** What is asked for. */
    public enum Kind {
        /** A join point at the gap {@link #from}. */
        GAP,
        /** Join points at every return of the body {@link #from}. */
        EXIT,
        /** A jump between two gaps. */
        JUMP,
        /** A jump over the statement between the gaps {@link #from} and {@link #to}. */
        SKIP
    }

    public final Kind kind;
    public final int from;
    public final int to;
    private final String text;

    public WeaveRequest(Kind kind, int from, int to) {
        this.kind = kind;
        this.from = from;
        this.to = to;
        this.text = kind + " " + from + " " + to;
    }

    public static WeaveRequest gap(int gap) {
        return new WeaveRequest(Kind.GAP, gap, gap);
    }

    @Override
    public int compareTo(WeaveRequest other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeaveRequest && ((WeaveRequest) other).text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
