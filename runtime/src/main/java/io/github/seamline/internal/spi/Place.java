package io.github.seamline.internal.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place that has been found and woven. Two are equal when they are the same place, however a test named them. */
public interface Place {
    /** Returns a name without line numbers where it can, such as {@code <FOO:1>} or {@code entry of Foo.foo}. */
    String name();

    /** Returns where it is, such as {@code Foo.java:12}. */
    String position();

    /** Returns its rank among the places that share a join point. Lower ranks are reached first. */
    int order();

    /**
     * Returns its join points: one, except for an exit, which has one for each return, and for a class that has been
     * loaded in several versions.
     */
    List<JoinPoint> joinPoints();

    /** Returns a loaded class whose code holds one of {@link #joinPoints()}, to check names and types against. */
    Class<?> declaringClass(JoinPoint joinPoint);

    /** Returns the one loader whose classes it means, or null if it was found by name and means every copy. */
    @Nullable
    ClassLoader loader();

    /** Returns whether it lies in the source file of a class. */
    boolean isIn(Class<?> type);
}
