package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The instance fields of a class, up to its first JDK superclass, in an order that no compiler affects. First come the
 * hidden fields, which only a copy needs; then the shown fields, sorted by name; then the extras, which are shown like
 * fields but which a shape computes, such as the message of an exception.
 */
public final class FieldLayout {
    static final FieldLayout EMPTY = new FieldLayout(new Field[0], new String[0], 0, 0, false);
    static final FieldLayout ONE_HIDDEN_PART = new FieldLayout(new Field[0], new String[] {""}, 0, 1, false);

    /**
     * How many leading fields the freezer does not follow. They are generated ones, such as the reference to an
     * enclosing instance. In a copy they point to the original object, unless that was frozen for another reason.
     */
    final int unfollowed;

    final int hidden;
    private final Field[] fields;
    private final String[] names;
    private final boolean showsNullExtras;

    private FieldLayout(Field[] fields, String[] names, int unfollowed, int hidden, boolean showsNullExtras) {
        this.showsNullExtras = showsNullExtras;
        this.fields = fields;
        this.names = names;
        this.unfollowed = unfollowed;
        this.hidden = hidden;
    }

    /** Returns the layout of parts that are not fields. */
    static FieldLayout named(String... names) {
        return EMPTY.plus(names);
    }

    /** Lists the fields that the classes from {@code type} up to, but without, {@code base} declare. */
    static FieldLayout of(Class<?> type, Class<?> base) {
        boolean container = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        boolean jdkHoldsItems = container && !Modifier.isAbstract(base.getModifiers()) && base != Object.class;
        List<Field> all = new ArrayList<>();
        Map<String, Field> shown = new TreeMap<>();
        for (Class<?> owner = type; owner != null && !owner.equals(base); owner = owner.getSuperclass()) {
            Field[] declared = owner.getDeclaredFields();
            Arrays.sort(declared, Comparator.comparing(Field::getName));
            for (Field field : declared) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                if (!Jdk.tryMakeAccessible(field)) {
                    throw new UnreadableException("its module is closed, and the agent is not there to open it");
                }
                String name = field.getName();
                boolean captured = name.startsWith("val$") && !jdkHoldsItems;
                // An inner collection is a view of its enclosing instance, and shows nothing without it.
                boolean viewed = name.startsWith("this$") && container && !jdkHoldsItems;
                if (captured || viewed || !isGenerated(field)) {
                    String shownName = viewed ? "this" : Quoting.name(captured ? name.substring(4) : name);
                    while (shown.containsKey(shownName)) {
                        shownName = "super:" + shownName;
                    }
                    shown.put(shownName, field);
                } else {
                    all.add(field);
                }
            }
        }
        int unfollowed = all.size();
        List<String> names = new ArrayList<>(Collections.nCopies(unfollowed, ""));
        names.addAll(shown.keySet());
        all.addAll(shown.values());
        return new FieldLayout(all.toArray(new Field[0]), names.toArray(new String[0]), unfollowed, unfollowed, false);
    }

    /** Returns whether a compiler or a tool added a field, so that it is no part of the data. */
    public static boolean isGenerated(Field field) {
        String name = field.getName();
        return field.isSynthetic()
                || name.startsWith("$$")
                || name.startsWith("$jacoco")
                || name.startsWith("ajc$")
                || name.startsWith("_persistence_");
    }

    /** Appends extras. One that is null is left out of a snapshot. */
    FieldLayout plus(String... extras) {
        List<String> all = new ArrayList<>(Arrays.asList(names));
        for (String extra : extras) {
            String shownName = extra;
            while (all.contains(shownName)) {
                shownName = "super:" + shownName;
            }
            all.add(shownName);
        }
        return new FieldLayout(fields, all.toArray(new String[0]), unfollowed, hidden, false);
    }

    /** Returns the same fields with none of them shown. */
    FieldLayout allHidden() {
        return new FieldLayout(fields, names, unfollowed, fields.length, false);
    }

    /** Appends the parts of a view to a layout that hides all it has. These are shown even if they are null. */
    FieldLayout showing(List<String> viewed) {
        List<String> all = new ArrayList<>(Collections.nCopies(names.length, ""));
        all.addAll(viewed);
        return new FieldLayout(fields, all.toArray(new String[0]), unfollowed, hidden, true);
    }

    Field field(int part) {
        return fields[part];
    }

    int size() {
        return names.length;
    }

    int fieldCount() {
        return fields.length;
    }

    @Nullable
    String name(int part, @Nullable Object value) {
        return part < hidden || (part >= fields.length && value == null && !showsNullExtras) ? null : names[part];
    }

    /** Returns the part that holds the field of this name. */
    int indexOf(String fieldName) throws NoSuchFieldException {
        for (int part = 0; part < fields.length; part++) {
            if (fields[part].getName().equals(fieldName)) {
                return part;
            }
        }
        throw new NoSuchFieldException(fieldName);
    }

    /** Returns the values of the fields, followed by room for the extras and so many items. */
    @Nullable
    Object[] read(Object live, int items) throws IllegalAccessException {
        @Nullable Object[] parts = new Object[names.length + items];
        for (int part = 0; part < fields.length; part++) {
            parts[part] = fields[part].get(live);
        }
        return parts;
    }

    void write(Object copy, @Nullable Object[] parts) throws IllegalAccessException {
        for (int part = 0; part < fields.length; part++) {
            fields[part].set(copy, parts[part]);
        }
    }
}
