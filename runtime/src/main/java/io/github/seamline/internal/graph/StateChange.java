package io.github.seamline.internal.graph;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How an object differs from its previous stored state. */
public final class StateChange {
    public final ObjectId object;

    /** The new value of each field that changed. */
    public final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** All of its items, or null if they did not change. */
    public @Nullable Object @Nullable [] items;

    public StateChange(ObjectId object) {
        this.object = object;
    }
}
