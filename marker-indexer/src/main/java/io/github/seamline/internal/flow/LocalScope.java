package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The locals in scope at some place, within one class. Immutable. */
public final class LocalScope {
    public static final LocalScope EMPTY = new LocalScope(null, null);

    private final @Nullable Local newest;
    private final @Nullable LocalScope older;

    private LocalScope(@Nullable Local newest, @Nullable LocalScope older) {
        this.newest = newest;
        this.older = older;
    }

    public LocalScope plus(Local local) {
        return new LocalScope(local, this);
    }

    public LocalScope plus(List<Local> locals) {
        LocalScope scope = this;
        for (Local local : locals) {
            scope = scope.plus(local);
        }
        return scope;
    }

    public @Nullable Local find(String name) {
        for (LocalScope at = this; at != null; at = at.older) {
            if (at.newest != null && at.newest.name.equals(name)) {
                return at.newest;
            }
        }
        return null;
    }

    /** Returns the locals in order of declaration. */
    public List<Local> locals() {
        List<Local> locals = new ArrayList<>();
        for (LocalScope at = this; at != null; at = at.older) {
            if (at.newest != null && !at.newest.name.equals("_")) {
                locals.add(at.newest);
            }
        }
        Collections.reverse(locals);
        return locals;
    }
}
