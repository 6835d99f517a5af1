package io.github.seamline;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The live state of the code under test at one hit. It is valid only while the callback that received it runs.
 *
 * <p>A name resolves as it would in the source at that point: a local or parameter, else a field. {@code "this"} and
 * {@code "this.total"} work too, and so do the {@code $} names of a call and names that lead through fields, such as
 * {@code "$1.id"}.
 *
 * <pre>{@code
 * evalAt(LOOP, frame -> frame.set("retries", frame.<Integer>get("retries") + 1));
 * }</pre>
 */
public interface Frame {
    /**
     * Reads a variable.
     *
     * @param <T> the variable's type, or its wrapper type
     * @param name the variable's name
     * @return the value itself, not a copy
     * @throws SeamlineException if there is no such variable here, or it has no value
     */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Spares each caller a cast.
    <T extends @Nullable Object> T get(String name);

    /**
     * Assigns a variable.
     *
     * @param name the variable's name
     * @param value converted as a Java assignment would
     * @throws SeamlineException if there is no such variable here, or it cannot take the value
     */
    void set(String name, @Nullable Object value);

    /**
     * Lists the parameters and locals that have a value here. At a call or a field, the {@code $} names that have one follow.
     *
     * @return their names, in order of declaration
     */
    Set<String> names();
}
