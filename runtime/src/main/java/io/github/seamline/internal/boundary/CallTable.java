package io.github.seamline.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A set of methods, given by patterns. It is asked while classes are woven, so it uses no lambda, which would load more. */
final class CallTable {
    private final List<Pattern[]> patterns = new ArrayList<>();
    private final Map<String, List<Pattern[]>> byOwner = new ConcurrentHashMap<>();

    /** Each row has a pattern for classes, one for their methods, and one for the start of the methods' descriptors. */
    CallTable(String[][] rows) {
        for (String[] row : rows) {
            patterns.add(new Pattern[] {Pattern.compile(row[0]), Pattern.compile(row[1]), Pattern.compile(row[2])});
        }
    }

    /** Without a descriptor, returns whether it has any overload. */
    boolean has(String owner, String method, @Nullable String descriptor) {
        List<Pattern[]> rows = byOwner.get(owner);
        if (rows == null) {
            rows = new ArrayList<>();
            for (Pattern[] row : patterns) {
                if (row[0].matcher(owner).matches()) {
                    rows.add(row);
                }
            }
            byOwner.put(owner, rows);
        }
        for (Pattern[] row : rows) {
            if (row[1].matcher(method).matches()
                    && (descriptor == null || row[2].matcher(descriptor).lookingAt())) {
                return true;
            }
        }
        return false;
    }
}
