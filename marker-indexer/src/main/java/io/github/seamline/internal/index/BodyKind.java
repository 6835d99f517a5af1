package io.github.seamline.internal.index;

/** What kind of code a body is. */
public enum BodyKind {
    METHOD,
    CONSTRUCTOR,
    COMPACT_CONSTRUCTOR,
    LAMBDA,
    INITIALISER
}
