package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/** How the objects of one class are frozen, shown and copied. */
public abstract class Shape implements ObjectReader {
    /** What follows the fields among a node's parts. */
    public enum Items {
        ORDERED,
        UNORDERED,
        ENTRIES
    }

    private final FieldLayout layout;

    Shape(FieldLayout layout) {
        this.layout = layout;
    }

    /** Returns how many leading parts only a copy needs. */
    public final int hidden() {
        return layout.hidden;
    }

    /** Returns the index of the first item among a node's parts. */
    public final int firstItem() {
        return layout.size();
    }

    /** Returns the name under which a snapshot shows a field, or null if it leaves the field out. */
    public final @Nullable String fieldName(int part, @Nullable Object value) {
        return layout.name(part, value);
    }

    public Items items() {
        return Items.ORDERED;
    }

    /** Returns whether the object holds data that neither a snapshot nor a copy can get at. */
    public boolean isUnreadable() {
        return false;
    }

    final FieldLayout layout() {
        return layout;
    }

    abstract String title(FrozenObject node);

    /** Returns whether the object stands for itself, so that where values are compared no other object matches it. */
    boolean isOpaque() {
        return false;
    }

    /** Returns how many of a node's leading parts a copy needs. */
    int copiedParts(FrozenObject node) {
        return node.parts.length;
    }

    /** Returns whether {@link #create} needs the parts. If not, they are handed to {@link #fill} later. */
    boolean isBuiltFromParts() {
        return false;
    }

    /** Returns a new object for a node. {@code parts} is empty unless it is built from them. */
    abstract Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException;

    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        layout.write(copy, parts);
    }

    /** Adds a container's items. Unless they are {@link Items#ORDERED}, this hashes or compares them. */
    void addItems(Object copy, @Nullable Object[] parts) throws ReflectiveOperationException {}

    /**
     * Returns whether {@link #create} can only return the original object, which may have changed since it was frozen.
     */
    boolean sharesMutableOriginal() {
        return isUnreadable();
    }
}
