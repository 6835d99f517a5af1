package io.github.seamline.internal.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's arrival at a join point. Variables go by their index in {@link JoinPoint#variables()}. What is set is
 * written back when the receiver returns, and then the last of the {@code then} calls, if any, takes effect.
 */
public interface Arrival {
    /** Returns the class whose code is running. */
    Class<?> declaringClass();

    /** Returns {@code this}, or null where there is none. */
    @Nullable
    Object self();

    /** Returns whether a variable has a value: not if it is unreadable or a jump bypassed it, until it is set. */
    boolean has(int variable);

    /** Returns why a variable that is readable at this join point has no value at this arrival, and the remedy. */
    String whyNoValue(int variable);

    /** Returns why a variable can be neither read nor assigned at this arrival, and the remedy; or null. */
    @Nullable
    String whyUnusable(int variable);

    /** Returns the object whose method is called or whose field is accessed; null if there is none. */
    @Nullable
    Object target();

    /** Returns a variable's value, boxed. */
    @Nullable
    Object get(int variable);

    /** Sets a writable variable. The value must be of its type, or of exactly its wrapper type. */
    void set(int variable, @Nullable Object value);

    /** Returns what was given to {@link #thenJump} if this arrival is that jump's landing, else null. */
    @Nullable
    Object jumpTaken();

    /** Gives the outcome of a call or field access, which is left out if it is still to come. Null stands for 0 and false too. */
    void thenAnswer(@Nullable Object value);

    /** Throws as a {@code throw} statement in this place would. */
    void thenThrow(Throwable error);

    /** Returns as a {@code return} statement in this place would. Null stands for 0 and false too. */
    void thenReturn(@Nullable Object value);

    /**
     * Jumps. The landing arrives at the receiver of the route's {@link Route#landing} join point, which must be armed.
     * There, each variable that the jump bypassed has no value until it is set.
     *
     * @param jumpTaken what the landing's {@link #jumpTaken()} returns
     * @param stale gives the error to throw instead if this call of the method began before the jump was woven
     */
    void thenJump(Route route, Object jumpTaken, Supplier<Throwable> stale);
}
