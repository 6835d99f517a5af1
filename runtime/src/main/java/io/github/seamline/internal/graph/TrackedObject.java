package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** A live object that has an id in the recording that is being made. */
public final class TrackedObject {
    public final ObjectId id;

    Object live;
    ObjectForm form;

    /** Its parts as the recording last gave them. */
    @Nullable
    Object[] written = StoredObject.NOTHING;

    /** Its parts when outside code last took over, by which that code's changes are told from those of inside code. */
    @Nullable
    Object[] seen = StoredObject.NOTHING;

    /** Whether it came from outside code. */
    boolean incoming;

    /** The number of the last walk that passed it. */
    int walk;

    TrackedObject(ObjectId id, Object live, ObjectForm form) {
        this.id = id;
        this.live = live;
        this.form = form;
    }

    public StoredKind kind() {
        return form.kind;
    }

    /** Returns the cost of looking at it once, in values. */
    public int size() {
        return 1 + seen.length;
    }

    boolean hasState() {
        return form.kind.isData() || form.kind == StoredKind.UNLOADED;
    }
}
