package io.github.seamline.internal.explain;

import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A variable, a call or an escaping statement of a region, and the lines that it occurs on. */
public final class Finding {
    public final String name;

    /** A variable's type as written; null where the source does not give it, and for a call or a statement. */
    public final @Nullable String type;

    /** Such as "parameter", "field", "constructor" or "return". */
    public final String kind;

    /** For a call: "collaborator", "clock", "chance", "logger" or "plain". Else null. */
    public final @Nullable String role;

    public final SortedSet<Integer> lines = new TreeSet<>();

    Finding(String name, @Nullable String type, String kind) {
        this(name, type, kind, null);
    }

    Finding(String name, @Nullable String type, String kind, @Nullable CallRole role) {
        this.role = role == null ? null : role.title();
        this.name = name;
        this.type = type;
        this.kind = kind;
    }

    /** Returns the name, after the type if there is one. */
    public String text() {
        return type == null ? name : type + " " + name;
    }
}
