package io.github.seamline.internal.operation;

/** What an operation does with its member. */
public enum UseKind {
    CALL,
    READ,
    WRITE
}
