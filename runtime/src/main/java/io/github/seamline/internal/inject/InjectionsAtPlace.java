package io.github.seamline.internal.inject;

import io.github.seamline.Frame;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Arrival;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The injections at one place of a join point, in the order in which they act. Immutable. */
final class InjectionsAtPlace {
    private static final byte UNASKED = 0;
    private static final byte HOLDS = 1;
    private static final byte FAILS = 2;

    final int order;
    final Injection[] injections;

    /** Whether any injection has a {@code when} or {@code onHit}. */
    final boolean conditional;

    /** For each condition of each injection, the index of its result at a hit. A shared condition is asked only once. */
    private final int[][] resultIndexes;

    private final int resultCount;

    InjectionsAtPlace(List<Injection> sorted) {
        injections = sorted.toArray(new Injection[0]);
        order = injections[0].place.order();
        resultIndexes = new int[injections.length][];
        IdentityHashMap<Predicate<Frame>, Integer> indexes = new IdentityHashMap<>();
        boolean anyConditional = false;
        for (int i = 0; i < injections.length; i++) {
            List<Predicate<Frame>> conditions = injections[i].trigger.conditions;
            anyConditional |= !injections[i].trigger.isUnconditional();
            resultIndexes[i] = new int[conditions.size()];
            for (int c = 0; c < conditions.size(); c++) {
                Integer known = indexes.putIfAbsent(conditions.get(c), indexes.size());
                resultIndexes[i][c] = known == null ? indexes.size() - 1 : known;
            }
        }
        conditional = anyConditional;
        resultCount = indexes.size();
    }

    /** Returns which injections fire on an arrival, or null if a condition threw, which ends the arrival. */
    boolean @Nullable [] select(ThreadState thread, Arrival arrival, Names names) {
        boolean[] selected = new boolean[injections.length];
        byte[] results = new byte[resultCount];
        for (int i = 0; i < injections.length; i++) {
            Injection injection = injections[i];
            if (!applies(injection, thread, arrival, names)) {
                continue;
            }
            injection.verbCall.markTested();
            try {
                selected[i] = meetsConditions(i, results, arrival, names) && injection.countMatch();
            } catch (Throwable thrown) {
                injection.owner.fail(
                        Failure.ofCallback("The when(...) condition at " + Wording.of(injection.place), thrown));
                arrival.thenThrow(thrown);
                return null;
            }
        }
        return selected;
    }

    /** Returns whether an arrival concerns an injection, its conditions aside. */
    static boolean applies(Injection injection, ThreadState thread, Arrival arrival, Names names) {
        if (!injection.admits(arrival, names)) {
            return false;
        }
        boolean applies = injection.appliesTo(thread, names.type);
        if (!applies) {
            injection.verbCall.markPassedBy(injection);
        }
        return applies;
    }

    private boolean meetsConditions(int index, byte[] results, Arrival arrival, Names names) {
        Injection injection = injections[index];
        for (int c = 0; c < resultIndexes[index].length; c++) {
            int result = resultIndexes[index][c];
            if (results[result] == UNASKED) {
                LiveFrame frame = new LiveFrame(arrival, names, injection.place, false);
                try {
                    results[result] = injection.trigger.conditions.get(c).test(frame) ? HOLDS : FAILS;
                } finally {
                    frame.expire();
                }
            }
            if (results[result] == FAILS) {
                return false;
            }
        }
        return true;
    }
}
