package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/**
 * A step without code that leads to another: the head of a loop, or the start of the clean-up that leaving a guard
 * runs. The flow is built backwards, so a loop needs such a step to point at before its condition exists.
 */
public final class Link extends Step {
    /** Null where the flow ends without code, and until the target has been built. */
    public @Nullable Step next;

    /** Where the flow goes on after the clean-up, if this link starts one. */
    public @Nullable Step afterCleanUp;
}
