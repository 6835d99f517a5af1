package io.github.seamline.internal.graph;

/** What a stored object is. */
public enum StoredKind {
    /** An object that consists of fields. */
    OBJECT("new"),
    ARRAY("array"),
    /** A list, a queue, or any other collection that is not a set. */
    LIST("list"),
    SET("set"),
    /** Its items are a key, its value, the next key, and so on. */
    MAP("map"),
    /** An unmodifiable or synchronized view. Its one field is the container behind it. */
    VIEW("view"),
    /** Only its types are kept. Calls of it are recorded, and answered in a replay. */
    COLLABORATOR("collaborator"),
    /** Inside code that was handed out, such as a lambda. Any object may take its place. */
    CALLBACK("callback"),
    /** An object that inside code made and whose state cannot be read. Any object may take its place. */
    OPAQUE("opaque"),
    LOGGER("logger"),
    /** A lazy association that was never loaded: an entity with its id, or a collection with what was added to it. */
    UNLOADED("unloaded");

    /** The word that introduces such an object in a file. */
    public final String word;

    StoredKind(String word) {
        this.word = word;
    }

    /** Returns whether objects of this kind are taken apart and built again. */
    public boolean isData() {
        return compareTo(VIEW) <= 0;
    }

    boolean isContainer() {
        return this == LIST || this == SET || this == MAP;
    }
}
