package io.github.seamline.internal.inject;

import io.github.seamline.Frame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A point's modifiers: which arrivals an injection fires on, and whether there must be one. Immutable. */
public final class Trigger {
    /** Every arrival on the test's threads, and there must be one. */
    public static final Trigger ALWAYS = new Trigger(Collections.emptyList(), 0, false, false);

    final List<Predicate<Frame>> conditions;

    /** The one arrival that counts among those that meet the conditions, from 1; or 0 if all do. */
    final int hit;

    public final boolean optional;
    final boolean anyThread;

    private Trigger(List<Predicate<Frame>> conditions, int hit, boolean optional, boolean anyThread) {
        this.conditions = conditions;
        this.hit = hit;
        this.optional = optional;
        this.anyThread = anyThread;
    }

    public Trigger when(Predicate<Frame> condition) {
        List<Predicate<Frame>> all = new ArrayList<>(conditions);
        all.add(condition);
        return new Trigger(Collections.unmodifiableList(new ArrayList<>(all)), hit, optional, anyThread);
    }

    public Trigger onHit(int n) {
        return new Trigger(conditions, n, optional, anyThread);
    }

    public Trigger optional() {
        return new Trigger(conditions, hit, true, anyThread);
    }

    public Trigger onAnyThread() {
        return new Trigger(conditions, hit, optional, true);
    }

    /** Returns this, made optional or open to any thread if another trigger is. */
    public Trigger loosenedBy(Trigger other) {
        return new Trigger(conditions, hit, optional || other.optional, anyThread || other.anyThread);
    }

    /** Returns whether it fires on every arrival. */
    public boolean isUnconditional() {
        return hit == 0 && conditions.isEmpty();
    }

    /** Returns whether it picks the same arrivals as another. */
    public boolean picksLike(Trigger other) {
        return hit == other.hit && conditions.equals(other.conditions);
    }
}
