package io.github.seamline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that variables had each time a point was hit. What the code under test changes afterwards does not show.
 *
 * <pre>{@code
 * Capture pass = captureAt(label(Foo.class, "LOOP"), "i", "names");
 * new Foo().foo(3, 0);
 *
 * List<Integer> each = pass.all("i");
 * List<String> names = pass.get("names");
 * }</pre>
 *
 * <p>Copies are deep, except that infrastructure, such as connections, threads, beans, mocks and lambdas, is the
 * original. Reading a variable that was not captured throws {@link SeamlineException}.
 */
public interface Capture {
    /**
     * Counts the hits.
     *
     * @return how often the point was hit
     */
    int hits();

    /**
     * Copies a variable's value, as it was at the last hit.
     *
     * @param <T> the variable's type
     * @param name the variable
     * @return a new copy on each call
     */
    <T extends @Nullable Object> T get(String name);

    /**
     * Copies a variable's value at each hit.
     *
     * @param <T> the variable's type
     * @param name the variable
     * @return one copy for each hit, in order
     */
    <T extends @Nullable Object> List<T> all(String name);

    /**
     * Gives the object itself that a variable held at the last hit.
     *
     * @param <T> the variable's type
     * @param name the variable
     * @return the object, with whatever has happened to it since
     */
    <T extends @Nullable Object> T live(String name);
}
