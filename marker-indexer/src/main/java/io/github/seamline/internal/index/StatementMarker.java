package io.github.seamline.internal.index;

/** A statement other than a block, or the expression that is a lambda's body. */
public final class StatementMarker {
    /** Where it starts in the source's code. */
    public final int start;

    /** Where it ends, exclusive. */
    public final int end;

    public final int line;

    /** The index of the gap before it. */
    public final int gap;

    public final boolean isLambdaBody;

    public StatementMarker(int start, int end, int line, int gap, boolean isLambdaBody) {
        this.start = start;
        this.end = end;
        this.line = line;
        this.gap = gap;
        this.isLambdaBody = isLambdaBody;
    }
}
