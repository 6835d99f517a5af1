package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of Guava or Commons Collections, stored by its items. Its fields would not do: they place each key by its hash,
 * and that of an enum or a class is another in each JVM, so a replay would not find the key again.
 */
final class LibraryTableForm extends ObjectForm {
    private static final String GUAVA = "com.google.common.collect.";
    private static final Pattern CLASSES =
            Pattern.compile("com\\.google\\.common\\.collect\\.(RegularImmutable(Set|Map|BiMap)|HashBiMap)"
                    + "|org\\.apache\\.commons\\.collections4?\\.map\\.LinkedMap");

    private final Class<?> table;

    LibraryTableForm(Class<?> type) {
        super(ContainerForm.kindOf(type), type.getName());
        table = type;
    }

    /** Returns whether a class is one of these tables. Each keeps its keys in the order in which they were added. */
    static boolean covers(String className) {
        return CLASSES.matcher(className).matches();
    }

    @Override
    boolean mayBeCollaborator() {
        return false;
    }

    @Override
    @Nullable
    Object[] read(Object live) {
        return ContainerForm.itemsOf(live);
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        if (!isImmutable()) {
            return type.startsWith(GUAVA)
                    ? table.getMethod("create").invoke(null)
                    : table.getConstructor().newInstance();
        }
        return Jdk.allocate(table);
    }

    /**
     * An immutable table hashes its keys when it is made, and a key may in turn refer to the table. So the table is allocated
     * first, and here takes over the fields of a twin that Guava makes from the finished keys.
     */
    @Override
    void setItems(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (!isImmutable()) {
            ContainerForm.replaceItems(live, parts, 0);
            return;
        }
        Object items = ObjectForms.plainContainer(kind).getConstructor().newInstance();
        ContainerForm.replaceItems(items, parts, 0);
        Class<?> face = Class.forName(type.replace("Regular", ""), true, table.getClassLoader());
        Object twin = face.getMethod("copyOf", kind == StoredKind.MAP ? Map.class : Collection.class)
                .invoke(null, items);
        // Keys that are not finished yet may all be equal. Guava has another class for one key, and the builder tries
        // again.
        if (twin.getClass() == table) {
            for (Field field : Reflection.instanceFields(table)) {
                field.set(live, FieldsForm.cachesView(field) ? null : field.get(twin));
            }
        }
    }

    private boolean isImmutable() {
        return type.startsWith(GUAVA + "Regular");
    }
}
