package io.github.seamline.internal.graph;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pairs that a comparison has visited, so that it compares each once, and ends on a graph with cycles. */
final class VisitedPairs {
    private final @Nullable VisitedPairs outer;

    /** The first pair that was visited for each id. Most ids have no other. */
    private final IdTable<ComparedPair> firstVisits = new IdTable<>();

    private final Set<ComparedPair> furtherVisits = new HashSet<>();

    /** A trial inside another comparison gives that one's pairs as {@code outer}. They count as visited, and are not added to. */
    VisitedPairs(@Nullable VisitedPairs outer) {
        this.outer = outer;
    }

    /** Notes a visit, and returns whether it is the first to this pair. */
    boolean add(ComparedPair pair) {
        if (contains(pair)) {
            return false;
        }
        if (firstVisits.get(pair.id) == null) {
            firstVisits.put(pair.id, pair);
        } else {
            furtherVisits.add(pair);
        }
        return true;
    }

    private boolean contains(ComparedPair pair) {
        ComparedPair first = firstVisits.get(pair.id);
        return (first != null && (first.equals(pair) || furtherVisits.contains(pair)))
                || (outer != null && outer.contains(pair));
    }
}
