package io.github.seamline.internal.spi;

import java.util.List;
import java.util.Set;

/** What the running test's injections may do further on, which decides whether a bypassed variable may be read. */
public interface EffectsAhead {
    /** Returns what may happen at a join point, counting only the places whose rank is {@code firstOrder} or higher. */
    Effects at(JoinPoint joinPoint, int firstOrder);

    /** What the injections at one join point may do to a thread. */
    interface Effects {
        /** Returns the names that are assigned on every arrival, before anything can leave. */
        Set<String> assigned();

        /** Returns false if a throw, return or jump happens on every arrival. */
        boolean mayContinue();

        boolean mayReturn();

        boolean mayThrow();

        /** Returns the jumps that may be taken. */
        List<Route> jumps();

        /** Returns the names that one of {@link #jumps()} sets on landing. */
        Set<String> suppliedBy(Route jump);
    }
}
