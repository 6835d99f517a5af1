package io.github.seamline.layering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which package lies above which, with one reason for each such pair. */
final class PackageGraph {
    private final Map<String, Map<String, String>> reasons = new TreeMap<>();

    void add(String upper, String lower, String reason) {
        if (!upper.equals(lower)) {
            reasons.computeIfAbsent(upper, key -> new TreeMap<>()).putIfAbsent(lower, reason);
        }
    }

    /** Returns the reasons along a path that puts a package above itself; none if there is no such path. */
    List<String> findCycle() {
        List<String> path = new ArrayList<>();
        reasons.keySet().stream().anyMatch(start -> leadsTo(start, start, path, new HashSet<>()));
        return path;
    }

    private boolean leadsTo(String from, String goal, List<String> path, Set<String> seen) {
        for (Map.Entry<String, String> step :
                reasons.getOrDefault(from, Map.of()).entrySet()) {
            String next = step.getKey();
            if (next.equals(goal) || (seen.add(next) && leadsTo(next, goal, path, seen))) {
                path.add(0, step.getValue());
                return true;
            }
        }
        return false;
    }
}
