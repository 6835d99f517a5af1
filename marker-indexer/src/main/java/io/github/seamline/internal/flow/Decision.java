package io.github.seamline.internal.flow;

/**
 * One operand of a condition within an expression, which is compiled to one jump. In {@code return a > 0 && b}, the first
 * decision leads to the second when it is true, and to {@link #FALSE} when it is not.
 */
public final class Decision {
    /** Stands for the end of the condition, with the result true. */
    public static final int TRUE = -1;

    public static final int FALSE = -2;

    public final Piece.Comparison comparison;

    /** The index of the decision that follows, or {@link #TRUE} or {@link #FALSE}. */
    public final int whenTrue;

    public final int whenFalse;

    public Decision(Piece.Comparison comparison, int whenTrue, int whenFalse) {
        this.comparison = comparison;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }
}
