package io.github.seamline.internal.report;

/** What a {@link WeaveRequest} asks for. */
public enum RequestKind {
    /** The anchor's join points. */
    JOIN_POINTS,
    /** A jump from the anchor, which is a gap, to the gap {@link WeaveRequest#to}. */
    JUMP,
    /** A jump over the statement between the anchor, which is a gap, and the gap {@link WeaveRequest#to}. */
    SKIP
}
