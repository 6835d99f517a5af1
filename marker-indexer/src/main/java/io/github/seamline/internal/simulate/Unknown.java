package io.github.seamline.internal.simulate;

/** Stands for a value that the simulation cannot work out. It may be null, or anything else. */
public enum Unknown {
    VALUE
}
