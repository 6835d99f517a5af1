package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** A stored value that refers to an object of the graph. Any other stored value is null or a literal. */
public final class ObjectId {
    /** What a file or a message calls the object. */
    public final int number;

    /** Counts the ids of one graph from 0, with no gaps. */
    public final int index;

    public ObjectId(int number, int index) {
        this.number = number;
        this.index = index;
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
