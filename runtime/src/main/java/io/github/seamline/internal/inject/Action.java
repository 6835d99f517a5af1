package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import org.jspecify.annotations.Nullable;

/** What an injection does at a hit. It declares its effect on the thread, and cleans up when the injection ends. */
public abstract class Action {
    final Effect effect;

    Action(Effect effect) {
        this.effect = effect;
    }

    /** Returns the verb as a message names it, such as {@code assignAt "a1"}. */
    abstract String describe();

    /** Acts on one arrival. What it throws fails the test. */
    abstract void run(Injection injection, Arrival arrival, Names names);

    /** Returns the name that every hit assigns, or null. */
    public @Nullable String assignedName() {
        return null;
    }

    /** Returns the jump that a hit takes, or null. Its landing is armed for as long as this action is. */
    @Nullable
    TakeJump jump() {
        return null;
    }

    /** Returns whether what {@link #run} throws may come from a callback of the test's. */
    boolean runsCallback() {
        return false;
    }

    /** Undoes whatever outlasts a hit. It is called when the injection is cleared or replaced, or its scope ends. */
    void cleanUp() {}

    /**
     * Returns the action for one test's copy of a class's injection: a new one if it has state, such as captured hits.
     */
    Action afresh(Place place) {
        return this;
    }

    /** Returns whether this takes the place of an earlier action at the same point. */
    final boolean supersedes(Action earlier) {
        String assigned = assignedName();
        return assigned != null
                ? assigned.equals(earlier.assignedName())
                : effect.endsHit() && earlier.effect.endsHit();
    }
}
