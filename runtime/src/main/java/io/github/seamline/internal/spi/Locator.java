package io.github.seamline.internal.spi;

import java.lang.reflect.Field;

/**
 * Finds the places that points name, and makes join points of them. Every method is safe for several threads, is quick when asked
 * again, and refuses with a {@link io.github.seamline.SeamlineException} whose message is ready for the user.
 */
public interface Locator {
    /** Finds a place and weaves it if need be. {@code caller} is the loader of the test, to find classes by name. */
    Place locate(Address address, ClassLoader caller);

    /** Returns the entry of the method, lambda or initialiser that holds a place. */
    Place entryOf(Place place);

    /** Weaves the jump from one place to another in the same body. */
    Route jump(Place from, Place to);

    /** Weaves the jump over the statement that follows a place. */
    Route skip(Place from);

    /** Returns whether a field is a compile-time constant, which the compiler has copied to its uses. */
    boolean isConstant(Field field);

    /** Returns the weaving stage for regions. */
    Watcher watcher();
}
