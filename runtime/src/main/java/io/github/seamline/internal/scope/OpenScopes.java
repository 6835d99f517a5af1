package io.github.seamline.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scopes that are open in this JVM, and which of them have it to themselves. */
public final class OpenScopes {
    private static final List<TestScope> OPEN = new ArrayList<>();

    private OpenScopes() {}

    /** Returns how many scopes are open. */
    public static synchronized int count() {
        return OPEN.size();
    }

    static synchronized void add(TestScope scope) {
        OPEN.add(scope);
        decideThreads();
    }

    static synchronized void remove(TestScope scope) {
        OPEN.remove(scope);
        decideThreads();
    }

    /** Returns the open scopes inside one, outermost first. */
    static synchronized List<TestScope> inside(TestScope outer) {
        List<TestScope> inside = new ArrayList<>();
        for (TestScope scope : OPEN) {
            if (scope != outer && scope.isWithin(outer)) {
                inside.add(scope);
            }
        }
        return inside;
    }

    static synchronized @Nullable TestScope innermostOnEveryThread() {
        for (int i = OPEN.size() - 1; i >= 0; i--) {
            if (OPEN.get(i).onEveryThread) {
                return OPEN.get(i);
            }
        }
        return null;
    }

    private static void decideThreads() {
        for (TestScope scope : OPEN) {
            scope.onEveryThread = !scope.isParallel() && !hasRival(scope);
        }
        Revision.advance();
    }

    private static boolean hasRival(TestScope scope) {
        for (TestScope other : OPEN) {
            if (!other.isWithin(scope) && !scope.isWithin(other)) {
                return true;
            }
        }
        return false;
    }
}
