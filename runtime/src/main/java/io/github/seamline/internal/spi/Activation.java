package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** One run of a watched method, on a thread that records or replays. Values are boxed as their declared types. */
public interface Activation {
    /** What {@link #call} and {@link #readStatic} return to let the code go on as it was written. */
    Object PROCEED = new Object();

    /** Returns whether {@link #begin} is to be called. */
    default boolean wantsArguments() {
        return false;
    }

    default void begin(@Nullable Object[] arguments) {}

    /** The method returns from a line. */
    void exit(@Nullable Object result, int line);

    /** The method ends with an exception. */
    void fail(Throwable thrown);

    /** One of the method's own handlers begins. */
    default void caught(Throwable thrown) {}

    /** Returns whether a call may cross the boundary, so that {@link #call} has to see its arguments. */
    default boolean wants(WatchedMember callee, @Nullable Object target) {
        return false;
    }

    /** Returns {@link #PROCEED} or the call's result, or throws in its place. It may replace arguments. */
    default @Nullable Object call(WatchedMember callee, @Nullable Object target, @Nullable Object[] arguments)
            throws Throwable {
        return PROCEED;
    }

    /** The call that last proceeded has returned. */
    default void returned(@Nullable Object result) {}

    /** Returns {@link #PROCEED}, or the value to read in the place of the field's. */
    default @Nullable Object readStatic(WatchedMember field, @Nullable Object value) {
        return PROCEED;
    }

    /** Returns whether the write is to be left out. */
    default boolean writeStatic(WatchedMember field, @Nullable Object value) {
        return false;
    }

    /** Returns the object to use for a method reference. {@code receiver} is null unless the reference is bound. */
    default Object reference(WatchedMember callee, Object function, @Nullable Object receiver) {
        return function;
    }

    /** The code compares two objects of one class with {@code ==}. Returns true to have it find them the same in any case. */
    default boolean compare(Object first, Object second) {
        return false;
    }

    /** The code has found with {@code instanceof} that an object has some type. */
    default void passesTypeTest(Object operand) {}

    /** A branch is taken. Its number is the same in every run of the same code. */
    default void branch(int number) {}
}
