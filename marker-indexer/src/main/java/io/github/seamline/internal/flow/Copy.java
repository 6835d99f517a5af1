package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/** One of the copies that compilers make of a {@code finally} block: one for each way out of its {@code try}. */
public final class Copy {
    public final @Nullable Copy parent;

    public Copy(@Nullable Copy parent) {
        this.parent = parent;
    }
}
