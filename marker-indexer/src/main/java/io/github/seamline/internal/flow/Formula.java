package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/**
 * A test that is simple enough for Seamline to compile it, where ECJ has dropped it: variables and numbers, arithmetic
 * that cannot throw, and one comparison. It may start with a call, which ECJ keeps.
 */
public final class Formula {
    /** What a node of the tree stands for. */
    public enum Form {
        /** The {@link #value} is a {@link Local}. */
        LOCAL,
        /** The value is the name of a field, written alone or after {@code this}. */
        FIELD,
        /** The value is an Integer, a Long, or null for {@code null}. */
        LITERAL,
        /** The result of the call that the test starts with. */
        CALL,
        /** The value is a binary operator, as it is written. */
        OPERATION
    }

    public final Form form;
    public final @Nullable Object value;
    public final @Nullable Formula left;
    public final @Nullable Formula right;

    public Formula(Form form, @Nullable Object value, @Nullable Formula left, @Nullable Formula right) {
        this.form = form;
        this.value = value;
        this.left = left;
        this.right = right;
    }
}
