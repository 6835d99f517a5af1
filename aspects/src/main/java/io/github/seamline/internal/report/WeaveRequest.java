package io.github.seamline.internal.report;

import org.jspecify.annotations.Nullable;

/** Something to weave into a class: the join points of an anchor, or a jump from one. Its text is its identity. */
public final class WeaveRequest implements Comparable<WeaveRequest> {
    public final RequestKind kind;
    public final Anchor anchor;

    /** The gap that a jump leads to, or -1. */
    public final int to;

    private final String text;

    private WeaveRequest(RequestKind kind, Anchor anchor, int to) {
        this.kind = kind;
        this.anchor = anchor;
        this.to = to;
        this.text = kind == RequestKind.JOIN_POINTS ? anchor.toString() : kind + " " + anchor.index + " " + to;
    }

    public static WeaveRequest of(Anchor anchor) {
        return new WeaveRequest(RequestKind.JOIN_POINTS, anchor, -1);
    }

    public static WeaveRequest gap(int gap) {
        return of(Anchor.gap(gap));
    }

    public static WeaveRequest jump(int from, int to) {
        return new WeaveRequest(RequestKind.JUMP, Anchor.gap(from), to);
    }

    public static WeaveRequest skip(int from, int afterStatement) {
        return new WeaveRequest(RequestKind.SKIP, Anchor.gap(from), afterStatement);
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
