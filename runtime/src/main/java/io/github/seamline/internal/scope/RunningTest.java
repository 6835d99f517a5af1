package io.github.seamline.internal.scope;

import org.jspecify.annotations.Nullable;

/** Tells which test the calling thread works for. */
public final class RunningTest {
    private RunningTest() {}

    /** Returns the running test's class, or the class that called {@code open()}; null outside a scope. */
    public static @Nullable Class<?> testClass() {
        TestScope scope = scope();
        return scope == null ? null : scope.testClass();
    }

    /** Returns the scope that owns what the calling thread injects, or null if there is none. */
    public static @Nullable TestScope scope() {
        ThreadState thread = ThreadState.current();
        if (thread.hasOutlivedItsTest()) {
            TestScope own = thread.bound();
            return own != null && own.isOpen() ? own : null;
        }
        TestScope own = thread.innermostOpen();
        TestScope scope = own != null ? own : OpenScopes.innermostOnEveryThread();
        if (scope != null) {
            scope.prepareUse();
        }
        return scope;
    }
}
