package io.github.seamline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that variables had each time a point was hit. */
public interface Capture {
    /** Returns how often the point was hit. */
    int hits();

    /** Returns a copy of the variable's value, as it was at the last hit. */
    <T extends @Nullable Object> T get(String name);

    /** Returns one copy of the variable's value for each hit, in order. */
    <T extends @Nullable Object> List<T> all(String name);

    /** Returns the object itself that the variable held at the last hit. */
    <T extends @Nullable Object> T live(String name);
}
