package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/**
 * A construct that a jump cannot enter from outside, because its code relies on state that has no name in the source: a
 * held lock, a caught exception, the iterator of a for-each loop.
 */
public final class Enclosure {
    /** The constructs, each with its name for people. */
    public enum Kind {
        SYNCHRONIZED("a synchronized block"),
        CATCH("a catch block"),
        FINALLY("a finally block"),
        RESOURCES("a try-with-resources block"),
        FOR_EACH("the body of a for-each loop"),
        SWITCH_EXPRESSION("a switch expression"),
        BEFORE_SUPER("the code before super(...) or this(...)");

        public final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    public final Kind kind;
    public final int line;
    public final @Nullable Enclosure parent;
    private final int offset;

    Enclosure(Kind kind, int offset, int line, @Nullable Enclosure parent) {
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
