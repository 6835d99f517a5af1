package io.github.seamline.internal.bridge;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Carries the locals of one hit out of woven code and back. The code puts them in a fixed order, the writable ones
 * first, and takes those back in the same order.
 */
public abstract class Hit {
    /** From {@link #leaveOrJump}: go on. A jump is the index of the landing's gap, plus one. */
    public static final int CONTINUE = 0;

    public static final int RETURN = -1;

    protected final long[] primitives;
    protected final @Nullable Object[] references;
    protected @Nullable Object instance;

    /** The variables, by their numbers in the source file, that jumps have left without a value in this call. */
    protected @Nullable BitSet bypassed;

    protected boolean changed;
    private int nextPrimitive;
    private int nextReference;

    protected Hit(long[] primitives, @Nullable Object[] references) {
        this.primitives = primitives;
        this.references = references;
    }

    /** Hands the hit to the registry. Only the aspect calls this. */
    public abstract void dispatch();

    /** Throws what is to be thrown, or returns whether the method is to return. */
    public abstract boolean leave() throws Throwable;

    /** Throws what is to be thrown, or returns {@link #CONTINUE}, {@link #RETURN} or a jump. */
    public abstract int leaveOrJump() throws Throwable;

    /** Returns the error for a jump that the running code has no way for. */
    public abstract Throwable stale();

    /** Returns the value to return, boxed if it is a primitive. */
    public abstract @Nullable Object result();

    /** Returns the door through which a jump arrives. */
    public abstract Door landing();

    /** Says that the variable with an index, though put, has no value. */
    public abstract Hit without(int variable);

    public final Hit instance(Object self) {
        instance = self;
        return this;
    }

    public final Hit bypassed(@Nullable BitSet variables) {
        bypassed = variables;
        return this;
    }

    public final @Nullable BitSet bypassed() {
        return bypassed;
    }

    public final Hit put(int value) {
        primitives[nextPrimitive++] = value;
        return this;
    }

    public final Hit put(long value) {
        primitives[nextPrimitive++] = value;
        return this;
    }

    public final Hit put(float value) {
        return put(Float.floatToRawIntBits(value));
    }

    public final Hit put(double value) {
        return put(Double.doubleToRawLongBits(value));
    }

    public final Hit put(@Nullable Object value) {
        references[nextReference++] = value;
        return this;
    }

    /** Returns whether there is anything to take back, and starts over for that. */
    public final boolean rewind() {
        nextPrimitive = 0;
        nextReference = 0;
        return changed;
    }

    public final int takeInt() {
        return (int) takeLong();
    }

    public final long takeLong() {
        return primitives[nextPrimitive++];
    }

    public final float takeFloat() {
        return Float.intBitsToFloat(takeInt());
    }

    public final double takeDouble() {
        return Double.longBitsToDouble(takeLong());
    }

    public final @Nullable Object takeObject() {
        return references[nextReference++];
    }
}
