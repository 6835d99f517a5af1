package io.github.seamline.internal.replay;

import io.github.seamline.internal.recording.RecordedCall;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The outside calls that the pass itself, or one callback, has yet to make. */
final class ExpectedCalls {
    private final Deque<RecordedCall> ordered = new ArrayDeque<>();

    /** Those of the owners that {@code anyOrder} names. */
    private final Set<RecordedCall> movable = new LinkedHashSet<>();

    ExpectedCalls(RecordedCall outer, Predicate<RecordedCall> mayMove) {
        for (RecordedCall call : outer.nested) {
            (mayMove.test(call) ? movable : ordered).add(call);
        }
    }

    /** Returns the calls that may come next: the first of those in a fixed order, and all that may move. */
    Iterable<RecordedCall> candidates() {
        List<RecordedCall> next =
                ordered.isEmpty() ? Collections.emptyList() : Collections.singletonList(ordered.peek());
        if (movable.isEmpty()) {
            return next;
        }
        Iterator<RecordedCall> moving = movable.iterator();
        Iterator<RecordedCall> fixed = next.iterator();
        return () -> new Iterator<RecordedCall>() {
            @Override
            public boolean hasNext() {
                return fixed.hasNext() || moving.hasNext();
            }

            @Override
            public RecordedCall next() {
                return fixed.hasNext() ? fixed.next() : moving.next();
            }
        };
    }

    /** Returns those in a fixed order, the next one first. */
    Iterable<RecordedCall> inOrder() {
        return ordered;
    }

    /** Returns a call that has not been made, or null if all have. */
    @Nullable
    RecordedCall next() {
        Iterator<RecordedCall> left = candidates().iterator();
        return left.hasNext() ? left.next() : null;
    }

    void remove(RecordedCall call) {
        if (!movable.remove(call)) {
            ordered.remove(call);
        }
    }
}
