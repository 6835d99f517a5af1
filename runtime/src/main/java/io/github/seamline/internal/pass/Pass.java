package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedClass;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One pass through a region, which is being recorded or replayed on one thread. */
@SuppressWarnings("ReferenceEquality")
public abstract class Pass {
    public final Boundary boundary;

    /** Whether an object has come in as a collaborator. */
    protected final Predicate<Object> known = this::isCollaborator;

    protected @Nullable Object subject;

    protected Pass(Boundary boundary) {
        this.boundary = boundary;
    }

    /** Returns whether the code that runs on the thread now is inside code of this pass. */
    public abstract boolean isInside();

    protected abstract boolean isCollaborator(Object live);

    /** Returns where a call goes, as far as that can be told without its arguments. */
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target) {
        return boundary.ofTarget(callee, target, subject, known);
    }

    /** Returns where a call goes. */
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target, @Nullable Object[] arguments) {
        return boundary.withArguments(boundary.ofTarget(callee, target, subject, known), callee, arguments, known);
    }

    /** Returns {@link Activation#PROCEED}, or the call's result, or throws in its place. */
    public abstract @Nullable Object startCall(
            Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing)
            throws Throwable;

    /** The last call that proceeded has returned or thrown. */
    public void endCall(@Nullable Object result, @Nullable Throwable thrown) {}

    /** Returns whether outside code that calls a method of an object is calling back. */
    public boolean isCallback(Object target, String method) {
        return false;
    }

    public void startCallback(Object target, MethodName method, Class<?>[] types, @Nullable Object[] arguments) {}

    public void endCallback(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {}

    /** Returns {@link Activation#PROCEED}, or the value to read in the place of the field's. */
    public abstract @Nullable Object readStatic(StaticField field, @Nullable Object value);

    /** Returns whether it wants to hear which static fields outside code reads. */
    public boolean hearsOutsideReads() {
        return false;
    }

    /** Outside code has read a static field, given by its class and name. */
    public void readOutside(String field, @Nullable Object value) {}

    /** Returns whether the write is to be left out. */
    public abstract boolean writeStatic(StaticField field, @Nullable Object value);

    /** Inside code compares two objects of one class with {@code ==}. Returns true to have it find them the same in any case. */
    public abstract boolean compare(Object first, Object second);

    /** Inside code has found with {@code instanceof} that an object has some type. */
    public void passesTypeTest(Object operand) {}

    /** The method that the pass began with, or began in, has returned or thrown. */
    public abstract void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown);

    /** Inside code is about to do something to the world. The sentence says what, and what to do about it. */
    public abstract void reachWorld(String advice);

    /** Something happens that a replay cannot repeat. */
    public void note(String sentence) {}

    public void branch(int number) {}

    /** Inside code has entered a method of an enum constant. */
    public void enters(Enum<?> constant) {}

    /** A handler of inside code begins. */
    public void caught() {}

    /** A method of inside code returns from a line. */
    public void leaves(WatchedClass in, int line) {}

    public void beforeLazyLoad(Object lazy) {}

    public void afterLazyLoad() {}
}
