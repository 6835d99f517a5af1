package io.github.seamline.internal.inject;

/**
 * What an action does to the thread that hits it. Each action declares one. The {@link Dispatcher} orders and ends a hit by
 * it, and {@link RegisteredEffects} foresees hits by it, so the two cannot disagree.
 */
enum Effect {
    /** Gives {@link Action#assignedName()} a value. */
    ASSIGNS(Phase.ASSIGN),
    /** Runs the test's code, which may assign anything but is not counted on to. */
    EVALUATES(Phase.EVALUATE),
    OBSERVES(Phase.OBSERVE),
    HOLDS(Phase.HOLD),
    /** Gives the outcome of a call or a field access. The code goes on behind that. */
    ANSWERS(Phase.END),
    RETURNS(Phase.END),
    THROWS(Phase.END),
    /** Takes {@link Action#jump()} at once. */
    JUMPS(Phase.END),
    /** Takes {@link Action#jump()} once the other places in the gap have been reached, since they lie before the statement. */
    SKIPS(Phase.END);

    /** The order of the actions at one place. */
    enum Phase {
        ASSIGN,
        EVALUATE,
        OBSERVE,
        HOLD,
        /** Of the actions in this phase only one runs: the latest that applies. */
        END
    }

    final Phase phase;

    Effect(Phase phase) {
        this.phase = phase;
    }

    /** Returns whether the code is sure to do something that it would not do by itself. */
    boolean changesTheRun() {
        return phase == Phase.END || phase == Phase.ASSIGN;
    }

    boolean endsHit() {
        return phase == Phase.END;
    }
}
