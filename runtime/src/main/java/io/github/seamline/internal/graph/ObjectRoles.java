package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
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

    /** Returns whether a function in a field is code of the field's class, which a replay makes anew and runs. */
    boolean isOwnCode(Field field, Object function);

    /** Hears of a sorted container that came in with a comparator which a replay cannot make again. */
    void cannotSort(String containerClass);

    /** Hears of a view or an entry that came in beside its source, and that inside code has changed together with that. */
    void changesWithItsSource(Class<?> view);

    /** Hears of an anonymous subclass of a container that came in, and that a replay builds as its superclass. */
    void buildsAsSuperclass(Class<?> anonymous);
}
