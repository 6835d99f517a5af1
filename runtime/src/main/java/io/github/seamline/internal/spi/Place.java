package io.github.seamline.internal.spi;

import java.util.List;
import java.util.function.Predicate;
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
     * Returns its join points. A gap has one for each version of its class that is loaded, an exit has one for each
     * return, and a call or a field has one for each instruction.
     */
    List<JoinPoint> joinPoints();

    /** Returns a loaded class whose code holds one of {@link #joinPoints()}, to check names and types against. */
    Class<?> declaringClass(JoinPoint joinPoint);

    /** Returns the one loader whose classes it means, or null if it was found by name and means every copy. */
    @Nullable
    ClassLoader loader();

    /** Returns, as sentences, why its join points have gone from the code since they were found; or null. */
    default @Nullable String whyLost() {
        return null;
    }

    /** Returns whether it lies in the source file of a class. */
    boolean isIn(Class<?> type);

    /** Returns the test that a target must pass for an arrival at a join point to count; null if every arrival counts. */
    default @Nullable Predicate<@Nullable Object> targetsAt(JoinPoint joinPoint) {
        return null;
    }

    /** Returns the value of {@code $callee} at a join point, or null if that is no call or field access. */
    default @Nullable String calleeAt(JoinPoint joinPoint) {
        return null;
    }

    /** Returns the signature that is called at a join point, if the point leaves open which overload it means; else null. */
    default @Nullable String overloadAt(JoinPoint joinPoint) {
        return null;
    }
}
