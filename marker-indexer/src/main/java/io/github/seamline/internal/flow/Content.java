package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the text of a piece tells about its bytecode. The matcher uses it to rule out instructions that cannot belong to
 * the piece: {@code total += price(item)} must call {@code price}, and loads no local but {@code total} and {@code
 * item}.
 */
public final class Content {
    /** Every identifier in its text. */
    public final Set<String> names = new HashSet<>();

    /** The locals that it assigns or increments. */
    public final List<String> assigned = new ArrayList<>(0);

    /** The methods that it calls whenever it runs. */
    public final List<String> calls = new ArrayList<>();

    /** The methods that it may call. */
    public final List<String> possibleCalls = new ArrayList<>();

    /** The literals that its bytecode must contain. */
    public final List<RequiredToken> literals = new ArrayList<>();

    /** The operators that its bytecode must contain, in the order in which they are applied. */
    public final List<RequiredToken> operators = new ArrayList<>(0);

    /** Every operator in its text, without the {@code =} of an assignment. An increment counts as {@code +} and {@code -}. */
    public final Set<String> possibleOperators = new HashSet<>(0);

    /** The decisions of its one condition, in order. Empty for a test, and if it has no condition or several. */
    public final List<Decision> decisions = new ArrayList<>(0);

    /** Whether that condition is the first operand of {@code ?:}, and not a value. */
    public boolean decisionsChoose;

    /** Whether it always makes a call, creates an object or writes to the heap, so that it must have bytecode. */
    public boolean hasEffect;

    /** Whether its code may branch within itself. */
    public boolean branches;

    /** Whether it creates an object or a lambda, which may load locals that it does not name. */
    public boolean captures;

    /**
     * Whether its bytecode may continue after the operand stack has become empty, which otherwise ends a piece. That
     * happens with several assignments, an increment, a pattern or a switch expression.
     */
    public boolean hasParts;

    public boolean hasMethodReference;
}
