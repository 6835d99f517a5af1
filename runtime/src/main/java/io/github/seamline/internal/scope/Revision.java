package io.github.seamline.internal.scope;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the changes to what fires where, so that a conclusion drawn from them can be kept until the next. */
public final class Revision {
    private static final AtomicLong COUNT = new AtomicLong();

    private Revision() {}

    /** Returns the present revision. */
    public static long current() {
        return COUNT.get();
    }

    /** Called after each change. */
    public static void advance() {
        COUNT.incrementAndGet();
    }
}
