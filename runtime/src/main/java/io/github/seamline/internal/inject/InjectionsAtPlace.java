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

    /** For each injection's conditions, where their answers are kept. Injections that share one share its answer. */
    private final int[][] answerIndexes;

    private final int answerCount;

    InjectionsAtPlace(List<Injection> sorted) {
        injections = sorted.toArray(new Injection[0]);
        order = injections[0].place.order();
        answerIndexes = new int[injections.length][];
        IdentityHashMap<Predicate<Frame>, Integer> indexes = new IdentityHashMap<>();
        boolean anyConditional = false;
        for (int i = 0; i < injections.length; i++) {
            List<Predicate<Frame>> conditions = injections[i].trigger.conditions;
            anyConditional |= !injections[i].trigger.isUnconditional();
            answerIndexes[i] = new int[conditions.size()];
            for (int c = 0; c < conditions.size(); c++) {
                Integer known = indexes.putIfAbsent(conditions.get(c), indexes.size());
                answerIndexes[i][c] = known == null ? indexes.size() - 1 : known;
            }
        }
        conditional = anyConditional;
        answerCount = indexes.size();
    }

    /** Returns which injections fire on an arrival, or null if a condition threw, which ends the arrival. */
    boolean @Nullable [] select(ThreadState thread, Arrival arrival, Names names) {
        boolean[] selected = new boolean[injections.length];
        byte[] answers = new byte[answerCount];
        for (int i = 0; i < injections.length; i++) {
            Injection injection = injections[i];
            if (!injection.appliesTo(thread, names.type)) {
                injection.request.markPassedBy(injection);
                continue;
            }
            injection.request.markTested();
            try {
                selected[i] = meetsConditions(i, answers, arrival, names) && injection.countMatch();
            } catch (Throwable thrown) {
                injection.owner.fail(
                        Failure.ofCallback("The when(...) condition at " + Wording.of(injection.place), thrown));
                arrival.thenThrow(thrown);
                return null;
            }
        }
        return selected;
    }

    private boolean meetsConditions(int index, byte[] answers, Arrival arrival, Names names) {
        Injection injection = injections[index];
        for (int c = 0; c < answerIndexes[index].length; c++) {
            int answer = answerIndexes[index][c];
            if (answers[answer] == UNASKED) {
                LiveFrame frame = new LiveFrame(arrival, names, injection.place, false);
                try {
                    answers[answer] = injection.trigger.conditions.get(c).test(frame) ? HOLDS : FAILS;
                } finally {
                    frame.expire();
                }
            }
            if (answers[answer] == FAILS) {
                return false;
            }
        }
        return true;
    }
}
