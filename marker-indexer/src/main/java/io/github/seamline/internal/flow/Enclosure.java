package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/**
 * A construct that a jump cannot enter from outside, because its code relies on state that has no name in the source: a
 * held lock, a caught exception, the iterator of a for-each loop.
 */
public final class Enclosure {
    public final EnclosureKind kind;
    public final int line;
    public final @Nullable Enclosure parent;
    private final int offset;

    Enclosure(EnclosureKind kind, int offset, int line, @Nullable Enclosure parent) {
        this.kind = kind;
        this.offset = offset;
        this.line = line;
        this.parent = parent;
    }

    /** Returns whether this construct is, or holds, another; copies of one construct count as the same. */
    public boolean holds(@Nullable Enclosure inner) {
        Enclosure at = inner;
        while (at != null && (at.offset != offset || at.kind != kind)) {
            at = at.parent;
        }
        return at != null;
    }
}
