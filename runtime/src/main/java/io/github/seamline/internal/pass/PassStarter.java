package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Callee;
import org.jspecify.annotations.Nullable;

/** A wish to record a region. */
public interface PassStarter {
    /** Returns what records the runs of a method: this, a part of this, or null for nothing. The answer is kept. */
    default @Nullable PassStarter forMethod(Callee method) {
        return this;
    }

    /** Returns whether a pass may begin in the middle of a method that this concerns, and not at its entry. */
    default boolean startsMidway() {
        return false;
    }

    /** Returns whether a pass begins with this run of a method, on the calling thread. */
    default boolean startsAt(Callee method, @Nullable Object self) {
        return false;
    }

    /** Begins a pass. Returns null if that fails, and has then reported why. */
    default @Nullable Pass start(Callee method, @Nullable Object self, @Nullable Object[] arguments) {
        return null;
    }
}
