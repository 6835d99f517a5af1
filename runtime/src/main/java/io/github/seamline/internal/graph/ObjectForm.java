package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are taken apart and put together. Their parts are the fields, in the order of {@link
 * #names}, and then the items. This base class stands for the classes that have no parts to take.
 */
class ObjectForm {
    final StoredKind kind;
    final String type;
    final String[] names;
    private final boolean mayBeCollaborator;

    ObjectForm(StoredKind kind, String type, String... names) {
        this.kind = kind;
        this.type = type;
        this.names = names;
        this.mayBeCollaborator = !type.startsWith("java.") && kind != StoredKind.ARRAY && !type.endsWith("[]");
    }

    /** Returns the form of one object of this class. A view has none that can be read if the program's code is behind it. */
    ObjectForm forObject(Object live) throws ReflectiveOperationException {
        return this;
    }

    /** Returns whether it is a view or an entry that a replay builds as a copy, which no longer follows its source. */
    boolean isBuiltApartFromItsSource() {
        return false;
    }

    /** Returns whether what {@link #create} makes must be read and filled by this form, and not by that of its own class. */
    boolean keepsItsForm() {
        return false;
    }

    /** Returns whether an object of this class is stored as text. */
    boolean isLiteral(Object live) {
        return false;
    }

    /** Returns false for a container or value of the JDK, which is data whoever holds it. */
    boolean mayBeCollaborator() {
        return mayBeCollaborator;
    }

    /** Returns the parts, without calling a method of the program. */
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        return StoredObject.NOTHING;
    }

    /** Returns the declared type of a part. */
    Class<?> typeOf(int part) {
        return Object.class;
    }

    /** Returns whether {@link #create} needs a part. The others are null then, and are set afterwards. */
    boolean createsFrom(int part) {
        return false;
    }

    /** Makes an object, running no constructor of the program. */
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        throw new InstantiationException(type + " cannot be built");
    }

    void setFields(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {}

    void setItems(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {}

    /** Returns the field that holds a part, if it is one that the program declares. */
    @Nullable
    Field programField(int part) {
        return null;
    }
}
