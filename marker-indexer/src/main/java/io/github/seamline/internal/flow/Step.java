package io.github.seamline.internal.flow;

/** A node of a routine's flow. */
public abstract class Step {
    Step() {}
}
