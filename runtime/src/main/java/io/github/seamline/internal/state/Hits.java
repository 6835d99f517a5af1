package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/** The frozen variables of a capture, hit by hit. */
public interface Hits {
    /** Returns the point and its position, such as {@code <FOO:1> (Foo.java:12)}. */
    String place();

    /** Returns how often the point was hit. */
    int hits();

    /** Returns whether the point must be hit, and has not been. */
    boolean awaitsHit();

    /** Returns the names captured at a hit, counted from 0. */
    String[] names(int hit);

    /** Returns a variable's frozen value: a {@link FrozenObject}, an immutable value or null. */
    @Nullable
    Object frozen(int hit, String name);
}
