package io.github.seamline.internal.bridge;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Carries the variables of one hit out of woven code and back. The code calls {@code put} for each variable in a fixed
 * order, the writable ones first. After the dispatch it calls {@code take} for the writable ones in the same order.
 * Primitives and references are counted separately, so that no value is boxed unless a test reads it.
 */
public abstract class Hit {
    /** From {@link #leaveOrJump}: go on. A jump is the index of the landing's gap, plus one. */
    public static final int CONTINUE = 0;

    public static final int RETURN = -1;

    private static final int PRIMITIVE_FIELDS = 4;
    private static final int REFERENCE_FIELDS = 2;
    private static final long[] NO_PRIMITIVES = {};
    private static final Object[] NO_REFERENCES = {};

    protected @Nullable Object instance;

    /** The variables, by their numbers in the source file, that jumps have left without a value in this call. */
    protected @Nullable BitSet bypassed;

    protected boolean changed;
    protected boolean referenceChanged;
    private int nextPrimitive;
    private int nextReference;

    // The first few values are fields, so that most hits allocate no array.
    private long primitive0;
    private long primitive1;
    private long primitive2;
    private long primitive3;
    private @Nullable Object reference0;
    private @Nullable Object reference1;
    private final long[] morePrimitives;
    private final @Nullable Object[] moreReferences;

    /** Makes a hit for this number of primitive variables and of reference variables. */
    protected Hit(int primitives, int references) {
        morePrimitives = primitives > PRIMITIVE_FIELDS ? new long[primitives - PRIMITIVE_FIELDS] : NO_PRIMITIVES;
        moreReferences = references > REFERENCE_FIELDS ? new Object[references - REFERENCE_FIELDS] : NO_REFERENCES;
    }

    /** Lets go of every reference and moves back to the first variable, so that the object can serve another hit. */
    protected final void reset() {
        instance = null;
        bypassed = null;
        changed = false;
        referenceChanged = false;
        nextPrimitive = 0;
        nextReference = 0;
        reference0 = null;
        reference1 = null;
        Arrays.fill(moreReferences, null);
    }

    /** Hands the hit to the registry. Only the aspect calls this. */
    public abstract void dispatch();

    /** Throws what is to be thrown, or returns whether the method is to return. */
    public abstract boolean leave() throws Throwable;

    /** Throws what is to be thrown, or returns {@link #CONTINUE}, {@link #RETURN} or a jump. */
    public abstract int leaveOrJump() throws Throwable;

    /** Returns the error for a jump that was woven only after the running call of the method began. */
    public abstract Throwable stale();

    /** Returns the value to return, boxed if it is a primitive. */
    public abstract @Nullable Object result();

    /** Returns the factory for the hit at the place where this hit's jump lands. */
    public abstract HitFactory landing();

    /** Notes that a variable has no value on the path that the code took, so what is put for it is a placeholder. */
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

    /**
     * Moves the position of the next {@code put} or {@code take}, for code that does not handle the variables in order.
     *
     * @param primitives how many primitive variables come before the next one
     * @param references how many reference variables come before the next one
     */
    public final Hit at(int primitives, int references) {
        nextPrimitive = primitives;
        nextReference = references;
        return this;
    }

    public final Hit put(int value) {
        setPrimitive(nextPrimitive++, value);
        return this;
    }

    public final Hit put(long value) {
        setPrimitive(nextPrimitive++, value);
        return this;
    }

    public final Hit put(float value) {
        return put(Float.floatToRawIntBits(value));
    }

    public final Hit put(double value) {
        return put(Double.doubleToRawLongBits(value));
    }

    public final Hit put(@Nullable Object value) {
        setReference(nextReference++, value);
        return this;
    }

    /** Moves back to the first variable, and returns whether any was assigned and so has to be taken back. */
    public final boolean rewind() {
        nextPrimitive = 0;
        nextReference = 0;
        return changed;
    }

    public final boolean hasNewReference() {
        return referenceChanged;
    }

    public final int takeInt() {
        return (int) takeLong();
    }

    public final long takeLong() {
        return primitive(nextPrimitive++);
    }

    public final float takeFloat() {
        return Float.intBitsToFloat(takeInt());
    }

    public final double takeDouble() {
        return Double.longBitsToDouble(takeLong());
    }

    public final @Nullable Object takeObject() {
        return reference(nextReference++);
    }

    protected final long primitive(int position) {
        if (position < 2) {
            return position == 0 ? primitive0 : primitive1;
        }
        if (position < PRIMITIVE_FIELDS) {
            return position == 2 ? primitive2 : primitive3;
        }
        return morePrimitives[position - PRIMITIVE_FIELDS];
    }

    protected final void setPrimitive(int position, long bits) {
        if (position == 0) {
            primitive0 = bits;
        } else if (position == 1) {
            primitive1 = bits;
        } else if (position == 2) {
            primitive2 = bits;
        } else if (position == 3) {
            primitive3 = bits;
        } else {
            morePrimitives[position - PRIMITIVE_FIELDS] = bits;
        }
    }

    protected final @Nullable Object reference(int position) {
        if (position < REFERENCE_FIELDS) {
            return position == 0 ? reference0 : reference1;
        }
        return moreReferences[position - REFERENCE_FIELDS];
    }

    protected final void setReference(int position, @Nullable Object value) {
        if (position == 0) {
            reference0 = value;
        } else if (position == 1) {
            reference1 = value;
        } else {
            moreReferences[position - REFERENCE_FIELDS] = value;
        }
    }
}
