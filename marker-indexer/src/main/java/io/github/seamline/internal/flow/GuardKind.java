package io.github.seamline.internal.flow;

/** The kinds of {@link Guard}. */
public enum GuardKind {
    CATCH,
    FINALLY,
    RESOURCES,
    MONITOR
}
