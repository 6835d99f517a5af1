package io.github.seamline.internal.record;

import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.TrackedObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Chooses the objects that are looked at before and after an outside call, to learn what the callee has changed.
 *
 * <p>Any known object may change, since a callee may have been given it earlier. But looking at all of them for each call
 * would take quadratic time. So each call earns some credit, and each look spends it. Without enough credit, only the
 * arguments of this call and of the last few are looked at.
 *
 * <p>A change that no look sees counts as the work of inside code. That errs on the safe side: a replay then fails for want
 * of the change. The other way round, it would make the change itself, and so hide a slip.
 */
@SuppressWarnings("ReferenceEquality")
final class ObservationBudget {
    /** How many values may be looked at, beyond the arguments, at first and for each call. */
    private static final int FIRST_CREDIT = 200_000;

    private static final int CREDIT_PER_CALL = 500;

    /** How many values of the latest arguments are kept in view. Looking at them twice costs less than a call earns. */
    private static final int MOST_RECENT_VALUES = 100;

    private final GraphRecorder objects;
    private final Deque<TrackedObject> recent = new ArrayDeque<>(4);
    private long credit = FIRST_CREDIT;

    /** A call such as {@code flush} exists to act on earlier arguments, so it has credit that no other call can spend. */
    private long creditOfFlushes = 2L * GraphRecorder.MOST_VALUES;

    ObservationBudget(GraphRecorder objects) {
        this.objects = objects;
    }

    /**
     * Returns the objects to look at around a call.
     *
     * @param given the objects that can be reached from its arguments, which are always looked at
     */
    List<TrackedObject> aroundCall(Callee callee, List<TrackedObject> given) {
        credit += CREDIT_PER_CALL;
        creditOfFlushes += CREDIT_PER_CALL;
        if (callee.quiet) {
            return given;
        }
        List<TrackedObject> observed = objects.all();
        long cost = costOf(observed);
        if (callee.flushes && cost <= creditOfFlushes) {
            creditOfFlushes -= cost;
        } else if (!spend(cost)) {
            observed = withRecent(given);
        }
        for (int i = Math.max(0, given.size() - MOST_RECENT_VALUES); i < given.size(); i++) {
            recent.addFirst(given.get(i));
            if (recent.size() > MOST_RECENT_VALUES) {
                recent.removeLast();
            }
        }
        return observed;
    }

    /**
     * Returns which of a call's objects can be looked at around a callback too. The others must be left out for the rest of
     * the call, or what the callback changes in them would be taken for the callee's work.
     */
    List<TrackedObject> aroundCallback(List<TrackedObject> observed, List<TrackedObject> given) {
        credit += CREDIT_PER_CALL;
        if (spend(costOf(observed))) {
            return observed;
        }
        return observed != given && spend(costOf(given)) ? given : Collections.emptyList();
    }

    private List<TrackedObject> withRecent(List<TrackedObject> given) {
        List<TrackedObject> observed = new ArrayList<>(given);
        int values = 0;
        for (TrackedObject object : recent) {
            if (values + object.size() <= MOST_RECENT_VALUES) {
                values += object.size();
                observed.add(object);
            }
        }
        credit -= 2L * values;
        return observed;
    }

    /** Returns the cost of two looks: one before, and one after. */
    private long costOf(List<TrackedObject> some) {
        return 2L
                * (some == objects.all()
                        ? objects.size()
                        : some.stream().mapToLong(TrackedObject::size).sum());
    }

    private boolean spend(long cost) {
        boolean affordable = cost <= credit;
        credit -= affordable ? cost : 0;
        return affordable;
    }
}
