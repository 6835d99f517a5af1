package io.github.seamline.internal.watch;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static final fields whose objects the project changes, such as a cache. Those are inputs of a recording. A
 * table that only its class initialiser fills is code instead, and a slip in it must fail a replay.
 */
final class StaticMutations {
    private static final Pattern MUTATOR = Pattern.compile(
            "(put|add|remove|clear|set|compute|merge|replace|offer|poll|push"
                    + "|pop|retain|append|increment|decrement|getAnd|compareAnd|update|accumulate|register|invalidate|reset).*");

    private final Set<String> mutated = ConcurrentHashMap.newKeySet();

    static boolean isMutator(String method) {
        return MUTATOR.matcher(method).matches();
    }

    boolean contains(String owner, String field) {
        return mutated.contains(owner.replace('.', '/') + "." + field);
    }

    Tracker tracker(WatchCode code) {
        return new Tracker(code);
    }

    /** Follows which slots of one method's operand stack hold the value of a static field. */
    final class Tracker {
        private final WatchCode code;
        private final TreeMap<Integer, String> fieldsBySlot = new TreeMap<>();
        private @Nullable String lastRead;

        private Tracker(WatchCode code) {
            this.code = code;
        }

        /** Notes that the top of the stack is now the value of a field, or something else. */
        void pushed(@Nullable String field) {
            List<Object> stack = code.stack();
            lastRead = field == null ? lastRead : field;
            if (stack != null) {
                fieldsBySlot.tailMap(stack.size() - 1).clear();
                if (field != null) {
                    fieldsBySlot.put(stack.size() - 1, field);
                }
            }
        }

        /** Notes that the object so many slots down the stack is changed. Without frames, the last field read is meant. */
        void mutate(int depth) {
            List<Object> stack = code.stack();
            String field = stack == null ? lastRead : fieldsBySlot.get(stack.size() - depth);
            if (field != null) {
                mutated.add(field);
            }
        }
    }
}
