package io.github.seamline.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for the comparator of a sorted container, where that was a lambda. It knows the recorded keys alone. */
final class RecordedOrder {
    private final List<@Nullable Object> keys = new ArrayList<>();
    private final IdentityHashMap<@Nullable Object, Integer> ranks = new IdentityHashMap<>();
    private final BuildRules rules;

    RecordedOrder(BuildRules rules) {
        this.rules = rules;
    }

    /** Returns the comparator. It is a lambda, so that a replay that is recorded anew stores it as the original was. */
    Comparator<@Nullable Object> comparator() {
        return (one, other) -> Integer.compare(rankOf(one), rankOf(other));
    }

    void add(@Nullable Object key) {
        ranks.putIfAbsent(key, keys.size());
        keys.add(key);
    }

    private int rankOf(@Nullable Object key) {
        Integer known = ranks.get(key);
        int rank = known != null ? known : keys.indexOf(key);
        if (rank < 0) {
            throw rules.cannotAnswer("uses a new key with a sorted container whose comparator could not be recorded."
                    + " Give the comparator a named class");
        }
        return rank;
    }
}
