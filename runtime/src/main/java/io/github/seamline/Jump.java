package io.github.seamline;

import org.jspecify.annotations.Nullable;

/**
 * A jump made by {@link Seamline#gotoAt(Point)} or {@link Seamline#skipAt(Point)}.
 *
 * <p>Seamline invents no values. If a jump bypasses the assignment of a variable that may be read afterwards, the test
 * fails unless it supplies one:
 *
 * <pre>{@code
 * skipAt(statement(Billing.class, "Receipt receipt =")).with("receipt", new Receipt("R-1"));
 * }</pre>
 */
public interface Jump {
    /**
     * Sets a variable on landing, before any injection at the landing point acts.
     *
     * @param name a local, parameter or field, as the source would name it where the jump lands
     * @param value converted as a Java assignment would
     * @return this jump
     */
    Jump with(String name, @Nullable Object value);

    /**
     * Gives null, 0 or false to each variable that the jump bypasses and that nothing else supplies.
     *
     * @return this jump
     */
    Jump withDefaults();
}
