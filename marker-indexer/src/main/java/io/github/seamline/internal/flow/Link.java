package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/** A step that only leads on: the head of a loop, or the start of the clean-up on leaving a guard. */
public final class Link extends Step {
    /** Null where the flow ends without code, and until the target has been built. */
    public @Nullable Step next;

    /** Where the flow goes on after the clean-up, if this link starts one. */
    public @Nullable Step afterCleanUp;
}
