package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.util.Collections;
import java.util.List;

/** What an injection does at a hit. */
public abstract class Action {
    /** The order of actions at one point. */
    enum Phase {
        ASSIGN,
        EVAL,
        CAPTURE,
        LEAVE
    }

    final Phase phase;

    Action(Phase phase) {
        this.phase = phase;
    }

    /** Returns the verb as a message names it, such as {@code assignAt "a1"}. */
    abstract String describe();

    /** Acts on one arrival. What it throws fails the test. */
    abstract void run(Injection injection, Arrival arrival, Names names);

    /** Returns whether this takes the place of an earlier action at the same point. */
    boolean supersedes(Action earlier) {
        return phase == Phase.LEAVE && earlier.phase == Phase.LEAVE;
    }

    /** Returns this action as it is for a new test. */
    Action afresh(Place place) {
        return this;
    }

    /** Returns the join points, besides its own, that must be armed while this action is. */
    List<JoinPoint> landings() {
        return Collections.emptyList();
    }
}
