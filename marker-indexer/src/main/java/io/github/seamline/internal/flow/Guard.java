package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code try}, try-with-resources or {@code synchronized} construct: code with exception handlers, and perhaps with
 * clean-up that runs however the code is left. A {@code try} with resources, catch clauses and a {@code finally} block
 * is three guards, nested in that order from the inside out.
 */
public final class Guard {
    public final GuardKind kind;

    /** What surrounds the statement that makes this guard. */
    public final LexicalContext outside;

    /** Where the statement starts in the source's code. */
    public final int start;

    /** Where it ends, exclusive. */
    public final int end;

    public final int line;

    /** The pieces that open the resources or take the lock, in order. */
    public final List<Piece> openers = new ArrayList<>();

    /** The local that holds each resource, or null where that is a field. */
    public final List<@Nullable Local> resources = new ArrayList<>();

    /** The copy of a {@code finally} block that runs for an exception. */
    public @Nullable Copy exceptionalCopy;

    /** How many catch blocks it has. */
    public int catches;

    public Guard(GuardKind kind, LexicalContext outside, int start, int end, int line) {
        this.kind = kind;
        this.outside = outside;
        this.start = start;
        this.end = end;
        this.line = line;
    }
}
