package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.Jdk;

/** What the call stack tells about the use of a snapshot matcher. */
public final class Callers {

    private Callers() {}

    /** Returns the class that called the method of {@code api} that is running, or the named class around it. */
    public static Class<?> of(Class<?> api) {
        return named(Jdk.callerOf(api));
    }

    /** Returns the first class, from this one outwards, whose name holds no number that a compiler chose. */
    public static Class<?> named(Class<?> type) {
        Class<?> named = type;
        while (named.isAnonymousClass() || named.isLocalClass()) {
            named = named.getEnclosingClass();
        }
        return named;
    }

    /** Returns whether Hamcrest's {@code not} is asking. Its value is meant to differ, and must never be stored. */
    public static boolean isNegated() {
        return Jdk.callers().stream().anyMatch(type -> type.getName().equals("org.hamcrest.core.IsNot"));
    }
}
