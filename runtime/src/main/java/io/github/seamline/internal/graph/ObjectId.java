package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** A stored value that refers to an object of the graph. Any other stored value is null or a literal. */
public final class ObjectId {
    public final int number;

    public ObjectId(int number) {
        this.number = number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ObjectId && ((ObjectId) other).number == number;
    }

    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return "#" + number;
    }
}
