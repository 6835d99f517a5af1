package io.github.seamline;

import java.util.function.Predicate;

/**
 * A test's name for a place in the code under test, made by {@link Seamline#label(Class, String)} and its neighbours.
 *
 * <p>A point is immutable and costs nothing until a verb uses it, so it can be a constant. Each modifier returns a new
 * point for the same place:
 *
 * <pre>{@code
 * static final Point PASS = label(Batch.class, "PASS");
 *
 * throwAt(PASS.when(frame -> frame.get("customer") == null).onHit(2), new IOException("disk full"));
 * }</pre>
 */
public interface Point {
    /**
     * Narrows this point to the arrivals that meet a condition. The condition sees the state as it was on arrival,
     * before any assignment at this point. Several conditions must all hold. Whatever a condition throws fails the
     * test.
     *
     * @param condition decides, for each arrival, whether it counts
     * @return the narrower point
     */
    Point when(Predicate<Frame> condition);

    /**
     * Narrows this point to the nth arrival that meets its conditions. Each injection counts from when it was made.
     *
     * @param n which arrival, from 1
     * @return the narrower point
     */
    Point onHit(int n);

    /**
     * States which method this point lies in, so that a verb refuses it once it has moved. That matters for {@code gotoAt}
     * and {@code returnAt}: if a label moves into an extracted method, they leave that method instead, and code that the
     * test had cut off runs for real.
     *
     * @param method the name of the method whose text holds the place, also within a lambda; {@code "<init>"} for a
     *     constructor or an instance initialiser, and {@code "<clinit>"} for a static one
     * @return the same place, with that expectation
     */
    default Point inMethod(String method) {
        throw new UnsupportedOperationException("Only the points that Seamline makes can be used.");
    }

    /**
     * Lets the test pass even if an injection at this point is never reached.
     *
     * @return the optional point
     */
    Point optional();

    /**
     * Lets injections at this point fire on every thread, even while tests run in parallel. Use it for a thread pool
     * that the test did not start. Other tests that pass this place at the same time are affected too.
     *
     * @return the wider point
     */
    Point onAnyThread();
}
