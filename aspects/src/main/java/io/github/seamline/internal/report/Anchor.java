package io.github.seamline.internal.report;

import org.jspecify.annotations.Nullable;

/**
 * Where in a class some join points belong. Everything that is woven hangs on an anchor, and its kind decides how the
 * place is found in the bytecode and what the join points there carry. Its text is its identity.
 */
public final class Anchor {
    public final AnchorKind kind;

    /** The index of the gap or the body; -1 for an operation. */
    public final int index;

    /** The text that identifies an operation's member; empty for the other kinds. */
    public final String member;

    private final String text;

    private Anchor(AnchorKind kind, int index, String member) {
        this.kind = kind;
        this.index = index;
        this.member = member;
        this.text = kind + " " + (index < 0 ? member : String.valueOf(index));
    }

    public static Anchor gap(int gap) {
        return new Anchor(AnchorKind.GAP, gap, "");
    }

    public static Anchor exit(int body) {
        return new Anchor(AnchorKind.EXIT, body, "");
    }

    public static Anchor operation(String member) {
        return new Anchor(AnchorKind.OPERATION, -1, member);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Anchor && ((Anchor) other).text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
