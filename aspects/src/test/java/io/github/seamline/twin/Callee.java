package io.github.seamline.twin;

import java.io.Serializable;
import java.util.List;

/**
 * A method or constructor that a top-level class calls, as a test would name it. Classes go by their binary names.
 *
 * @param id the ID of the hits before its calls; the next is that of the hits after them
 * @param method "new" for a constructor, or {@link #ANY} for what {@code calls} covers
 * @param types the parameter types; for {@link #ANY}, the owners of the static methods that are called
 */
public record Callee(int id, String in, String owner, String method, List<String> types) implements Serializable {
    static final String ANY = "*";

    boolean isAny() {
        return method.equals(ANY);
    }

    /** Returns the point behind one of its two IDs, as a test would write it. */
    public String describe(int hitId) {
        if (isAny()) {
            return "calls(" + in + ", " + owner + ", " + types + ")";
        }
        return (hitId == id ? "call(" : "afterCall(") + in + ", " + owner + ", \"" + method + "\", " + types + ")";
    }
}
