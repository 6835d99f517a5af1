package io.github.seamline.internal.capture;

import io.github.seamline.internal.scope.ThreadState;
import java.util.function.Supplier;

/** Runs the program's equals, hashCode and record constructors for a copy, without counting that as a hit. */
final class Unobserved {
    private Unobserved() {}

    static <T> T call(Supplier<T> code) {
        ThreadState thread = ThreadState.current();
        boolean before = thread.dispatching;
        thread.dispatching = true;
        try {
            return code.get();
        } finally {
            thread.dispatching = before;
        }
    }
}
