package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** A stored and a live object to compare. Two pairs are equal if comparing them gives the same result. */
final class ComparedPair {
    final ValuePath path;
    final ObjectId id;
    final Object live;

    ComparedPair(ValuePath path, ObjectId id, Object live) {
        this.path = path;
        this.id = id;
        this.live = live;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof ComparedPair
                && ((ComparedPair) other).id.equals(id)
                && ((ComparedPair) other).live == live
                && ((ComparedPair) other).path.patternState() == path.patternState();
    }

    @Override
    public int hashCode() {
        return 31 * id.number + System.identityHashCode(live);
    }
}
