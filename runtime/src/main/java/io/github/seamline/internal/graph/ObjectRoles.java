package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** Tells which objects are collaborators, of which only the types are stored. */
public interface ObjectRoles {
    /** Returns whether an object that came in from outside is a collaborator, though it could be taken apart. */
    boolean isCollaborator(Object live);

    /** Returns whether an object that inside code made is machinery, whose state would mean nothing. */
    boolean isMachinery(Object live);

    /** Returns the bean behind a proxy if the user has put it inside, else null. */
    @Nullable
    Object insideTarget(Object proxy);

    /** Hears of an object that inside code made, and whose state cannot be read. */
    void cannotCompare(Object live);
}
