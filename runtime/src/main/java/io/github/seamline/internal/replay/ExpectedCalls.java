package io.github.seamline.internal.replay;

import io.github.seamline.internal.recording.RecordedCall;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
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

    /** Those that may be made at any time, again, or never. One that is made goes to the end. */
    private final Set<RecordedCall> unpinned = new LinkedHashSet<>();

    ExpectedCalls(RecordedCall outer, Predicate<RecordedCall> mayMove, Predicate<RecordedCall> isUnpinned) {
        for (RecordedCall call : outer.nested) {
            (isUnpinned.test(call) ? unpinned : mayMove.test(call) ? movable : ordered).add(call);
        }
    }

    /** Returns the calls that may come next, in groups: the first of those in a fixed order, and all the others. */
    List<Collection<RecordedCall>> candidates() {
        return Arrays.asList(
                ordered.isEmpty() ? Collections.emptyList() : Collections.singletonList(ordered.peek()),
                movable,
                unpinned);
    }

    /** Returns those in a fixed order, the next one first. */
    Iterable<RecordedCall> inOrder() {
        return ordered;
    }

    /** Returns a call that must still be made, or null. */
    @Nullable
    RecordedCall next() {
        return ordered.isEmpty() && !movable.isEmpty() ? movable.iterator().next() : ordered.peek();
    }

    void noteMade(RecordedCall call) {
        if (unpinned.remove(call)) {
            unpinned.add(call);
        } else if (!movable.remove(call)) {
            ordered.remove(call);
        }
    }
}
