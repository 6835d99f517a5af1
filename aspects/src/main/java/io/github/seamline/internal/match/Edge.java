package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Piece;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A way from one instruction to the next that is not transparent. Gaps lie on edges, and join points are woven into them. */
public final class Edge {
    /** The {@link #branch} of the way that falls through. */
    public static final int FALL_THROUGH = -1;

    /** Null for the way into the method. */
    public final @Nullable Instruction from;

    /** The index among the instruction's targets, or {@link #FALL_THROUGH}. */
    public final int branch;

    /** The transparent instructions on the way. */
    public final List<Instruction> via;

    public final Instruction to;

    /** The gaps that lie on it, in order, once the method has been matched. */
    public List<GapStep> gaps = Collections.emptyList();

    /** The tests with no code that it may lead past, unless they are constant. */
    Set<Piece> passedTests = Collections.emptySet();

    /** The one among those that it comes to first in every reading, or null. */
    @Nullable
    Piece firstPassedTest;

    Edge(@Nullable Instruction from, int branch, List<Instruction> via, Instruction to) {
        this.from = from;
        this.branch = branch;
        this.via = via;
        this.to = to;
    }
}
