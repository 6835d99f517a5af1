package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/** Freezes the objects of one class, one level deep. */
interface ObjectReader {
    /** Returns an immutable value, or a node from {@link Freezer#node} whose parts are still the live objects. */
    @Nullable
    Object read(Object live, Freezer freezer) throws ReflectiveOperationException;
}
