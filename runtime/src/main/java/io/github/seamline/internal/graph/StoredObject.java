package io.github.seamline.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The state of one object at one moment. Its fields and items are stored values: null, literals or ids. */
public final class StoredObject {
    static final String[] NO_NAMES = {};
    static final String ACCESS_ORDER = "accessOrder";
    static final String CAPACITY = "capacity";
    static final @Nullable Object[] NOTHING = {};

    private static final Pattern COMMA = Pattern.compile(", ");

    public final StoredKind kind;

    /**
     * Its class. A collaborator has all the types that a stand-in needs, and an exception also has its nearest class
     * of the JDK, each after a comma.
     */
    public final String type;

    public final String[] names;
    public final @Nullable Object[] fields;
    public final @Nullable Object[] items;

    public StoredObject(
            StoredKind kind, String type, String[] names, @Nullable Object[] fields, @Nullable Object[] items) {
        this.kind = kind;
        this.type = type;
        this.names = names;
        this.fields = fields;
        this.items = items;
    }

    /** Returns an object of which only the type is kept. */
    public static StoredObject bare(StoredKind kind, String type) {
        return new StoredObject(kind, type, NO_NAMES, NOTHING, NOTHING);
    }

    public List<String> types() {
        return namesIn(type);
    }

    /** Splits a list of class names that has a comma and a space between them. */
    public static List<String> namesIn(String list) {
        return Arrays.asList(COMMA.split(list, -1));
    }

    /** Returns the first of its types. */
    public String className() {
        int comma = type.indexOf(',');
        return comma < 0 ? type : type.substring(0, comma);
    }

    /** Returns the index of a field, or -1. */
    public int indexOf(String name) {
        return Arrays.asList(names).indexOf(name);
    }

    /** Returns whether a field is the comparator of a sorted container. */
    boolean isComparator(int field) {
        return kind != StoredKind.OBJECT && names[field].equals("comparator");
    }

    /** Returns whether a field only serves to build a container. The items and their order show what it does. */
    boolean isOnlyForBuilding(int field) {
        return isComparator(field) || (kind == StoredKind.SET && names[field].equals(MapBackedSetForm.MAP_TYPE));
    }

    /** Returns whether a field has the value that goes without saying, so that a file leaves it out. */
    public boolean isImplied(int field) {
        if (kind == StoredKind.LIST && type.startsWith("java.")) {
            return names[field].equals(CAPACITY) && Objects.equals(fields[field], Integer.MAX_VALUE);
        }
        return kind == StoredKind.MAP && names[field].equals(ACCESS_ORDER) && Boolean.FALSE.equals(fields[field]);
    }

    /** Returns the state after a change, all of whose fields this object must have. */
    StoredObject after(StateChange change) {
        @Nullable Object[] changed = fields.clone();
        change.fields.forEach((name, value) -> changed[indexOf(name)] = value);
        return new StoredObject(kind, type, names, changed, change.items == null ? items : change.items);
    }

    /** Returns a few words for a message, such as "new Order" or "list of 3". */
    @Override
    public String toString() {
        if (kind == StoredKind.LIST || kind == StoredKind.SET || kind == StoredKind.ARRAY) {
            return kind.word + " of " + items.length;
        }
        return kind == StoredKind.MAP
                ? "map of " + items.length / 2
                : kind.word + " " + ClassLookup.simple(className());
    }
}
