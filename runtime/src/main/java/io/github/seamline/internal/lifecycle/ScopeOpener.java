package io.github.seamline.internal.lifecycle;

import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.TestScope.Purpose;
import org.jspecify.annotations.Nullable;

/** Opens the scopes for the methods of one test class, and knows what surrounds them. */
public final class ScopeOpener {
    private final Class<?> testClass;
    private final @Nullable TestScope outer;
    private final boolean parallel;

    /**
     * Describes where a runner runs a class.
     *
     * @param outer the scope of the test that started the runner, if a test did
     * @param parallel whether the runner may have other tests under way at the same time
     */
    public ScopeOpener(Class<?> testClass, @Nullable TestScope outer, boolean parallel) {
        this.testClass = testClass;
        this.outer = outer;
        this.parallel = parallel;
    }

    TestScope open(Purpose purpose) {
        return TestScope.open(purpose, testClass, outer, parallel);
    }

    ScopeOpener inside(TestScope scope) {
        return new ScopeOpener(testClass, scope, parallel);
    }
}
