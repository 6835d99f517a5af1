package io.github.seamline.internal.state;

import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One frozen object. Each of its parts is another node, an immutable value or null. Fields come first, as its shape
 * lists them, then a container's items, with a map's keys and values in turn.
 */
public final class FrozenObject {
    static final @Nullable Object[] NO_PARTS = {};

    /** Unique among the nodes frozen together, and small enough to index an array. */
    public final int id;

    public final Shape shape;
    public final @Nullable Object[] parts;

    /** What the shape needs beside the parts: a primitive array, a comparator, an object that is not copied. */
    final @Nullable Object state;

    /** Whether the freezer reached its object more than once. */
    boolean shared;

    /** For a whole value that format 1 shows differently: the same value, frozen for that format. */
    @Nullable
    Object inFormat1;

    /** For a node that was frozen for format 1: whether format 2 shows data of its object that this node lacks. */
    boolean leavesDataOut;

    FrozenObject(int id, Shape shape, @Nullable Object[] parts, @Nullable Object state) {
        this.id = id;
        this.shape = shape;
        this.parts = parts;
        this.state = state;
    }

    /** Returns a frozen value as a snapshot of format 1 shows it. */
    public static @Nullable Object inFormat1(@Nullable Object frozen) {
        Object old = frozen instanceof FrozenObject ? ((FrozenObject) frozen).inFormat1 : null;
        return old != null ? old : frozen;
    }

    /** Returns whether more than one path may lead to this node. */
    public boolean isShared() {
        return shared;
    }

    /** Returns the text that stands for the object itself, without its parts. */
    public String title() {
        return shape.title(this);
    }

    /** Returns the elements if this is an array of a primitive type, else null. */
    public @Nullable Object primitives() {
        return shape instanceof ArrayShape ? state : null;
    }

    /** Returns the original if it is infrastructure or cannot be read, else null. */
    public @Nullable Object opaque() {
        return shape.isOpaque() ? state : null;
    }

    /** Returns whether the title is all that a snapshot shows of it. */
    public boolean isLeaf() {
        Object primitives = primitives();
        return primitives == null ? parts.length == shape.hidden() : Array.getLength(primitives) == 0;
    }

    Object state() {
        return Objects.requireNonNull(state);
    }
}
