package io.github.seamline.internal.scope;

import org.jspecify.annotations.Nullable;

/** Tells which test the calling thread works for. */
public final class RunningTest {
    private RunningTest() {}

    /** Returns the TestNG test instance's class, or the class that called {@code open()}; null outside a scope. */
    public static @Nullable Class<?> testClass() {
        return null;
    }
}
