package io.github.seamline.internal.inject;

import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import java.util.function.Supplier;

/** Hears of each injection that changes what the code does, which a recording and a replay must take into account. */
public interface InjectionObserver {
    /** Makes this the one observer of the JVM. */
    default void install() {
        Dispatcher.observer = this;
    }

    /**
     * Runs an injection's action.
     *
     * @param injection gives its verb and its place, for a message
     * @param givesOutcome whether the action answers or throws, and so takes the place of a call that is still to come
     */
    void around(
            Supplier<String> injection, boolean givesOutcome, JoinPoint joinPoint, Arrival arrival, Runnable action);
}
