package io.github.seamline.internal.flow;

/** A gap in the flow. A gap in a {@code finally} block has one step for each copy of the block. */
public final class GapStep extends Step {
    /** The gap's index in the outline. */
    public final int gap;

    public final LexicalContext setting;
    public final Step next;

    public GapStep(int gap, LexicalContext lexical, Step next) {
        this.gap = gap;
        this.setting = lexical;
        this.next = next;
    }
}
