package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/** What surrounds a step in the source: its body, the locals in scope, and the constructs that it lies in. */
public final class LexicalContext {
    /** The index of the body in the outline. */
    public final int body;

    public final LocalScope scope;

    /** The innermost guard, or null. */
    public final @Nullable Guard guard;

    /** The innermost copy of a {@code finally} block, or null. */
    public final @Nullable Copy copy;

    /** The innermost construct that a jump cannot enter, or null. */
    public final @Nullable Enclosure enclosure;

    public LexicalContext(int body, LocalScope scope) {
        this(body, scope, null, null, null);
    }

    private LexicalContext(
            int body, LocalScope scope, @Nullable Guard guard, @Nullable Copy copy, @Nullable Enclosure enclosure) {
        this.body = body;
        this.scope = scope;
        this.guard = guard;
        this.copy = copy;
        this.enclosure = enclosure;
    }

    public LexicalContext with(LocalScope inner) {
        return inner == scope ? this : new LexicalContext(body, inner, guard, copy, enclosure);
    }

    public LexicalContext with(Guard inner) {
        return new LexicalContext(body, scope, inner, copy, enclosure);
    }

    public LexicalContext with(Copy inner) {
        return new LexicalContext(body, scope, guard, inner, enclosure);
    }

    public LexicalContext enclosedBy(EnclosureKind kind, int offset, int line) {
        return new LexicalContext(body, scope, guard, copy, new Enclosure(kind, offset, line, enclosure));
    }

    public boolean isWithin(@Nullable Guard outer) {
        Guard at = guard;
        while (at != null && at != outer) {
            at = at.outside.guard;
        }
        return at == outer;
    }

    public boolean isWithin(Copy outer) {
        Copy at = copy;
        while (at != null && at != outer) {
            at = at.parent;
        }
        return at != null;
    }

    /**
     * Returns the innermost switch expression around the step, or null. Within one, the operand stack may still hold
     * values of the surrounding expression, such as {@code a} in {@code a + switch (b) {...}}.
     */
    public @Nullable Enclosure switchExpression() {
        Enclosure at = enclosure;
        while (at != null && at.kind != EnclosureKind.SWITCH_EXPRESSION) {
            at = at.parent;
        }
        return at;
    }
}
