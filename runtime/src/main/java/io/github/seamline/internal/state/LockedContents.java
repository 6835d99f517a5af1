package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's classes whose every method takes a lock. Where it can, it reads their fields instead. */
@SuppressWarnings("JdkObsolete")
final class LockedContents {
    private LockedContents() {}

    static boolean covers(Class<?> base) {
        return Vector.class.isAssignableFrom(base) || base == Hashtable.class || base == Properties.class;
    }

    /** Returns the items of a Vector or Hashtable, with a map's keys and values in turn. */
    static @Nullable Object[] itemsOf(Object container) throws ReflectiveOperationException {
        return Monitors.read(container, () -> container instanceof Vector ? elements(container) : entries(container));
    }

    private static @Nullable Object[] elements(Object vector) throws ReflectiveOperationException {
        Object[] elements =
                (Object[]) Reflection.field(Vector.class, "elementData").get(vector);
        return Arrays.copyOf(
                elements, Reflection.field(Vector.class, "elementCount").getInt(vector), Object[].class);
    }

    private static @Nullable Object[] entries(Object hashtable) throws ReflectiveOperationException {
        Object[] table = (Object[]) Reflection.field(Hashtable.class, "table").get(hashtable);
        if (table == null) {
            // Since Java 9, Properties keeps its entries in a ConcurrentHashMap.
            return Contents.itemsOf(Reflection.field(Properties.class, "map").get(hashtable));
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (Object first : table) {
            for (Object entry = first; entry != null; entry = Reflection.get(entry, "next")) {
                items.add(((Map.Entry<?, ?>) entry).getKey());
                items.add(((Map.Entry<?, ?>) entry).getValue());
            }
        }
        if (items.size() != 2 * Reflection.field(Hashtable.class, "count").getInt(hashtable)) {
            throw new ConcurrentModificationException();
        }
        return items.toArray();
    }

    /** Returns the defaults that show through a Properties, or null if none does. */
    static @Nullable Properties defaultsOf(Properties live) throws ReflectiveOperationException {
        Set<String> hidden = new HashSet<>();
        Properties visible = new Properties();
        Field defaults = Reflection.field(Properties.class, "defaults");
        boolean own = true;
        for (Object level = live; level != null; level = defaults.get(level)) {
            @Nullable Object[] entries = itemsOf(level);
            for (int key = 0; key < entries.length; key += 2) {
                boolean isText = entries[key + 1] instanceof String;
                if (entries[key] instanceof String && (own || isText) && hidden.add((String) entries[key]) && !own) {
                    visible.setProperty((String) entries[key], (String) entries[key + 1]);
                }
            }
            own = false;
        }
        return visible.isEmpty() ? null : visible;
    }

    static String textOf(StringBuffer buffer) throws ReflectiveOperationException {
        Object[] last = {""};
        return (String) Objects.requireNonNull(
                Monitors.read(buffer, () -> {
                    int length = Reflection.field(StringBuffer.class, "count").getInt(buffer);
                    Object text = UnlockedSubstring.METHOD.call(buffer, 0, length);
                    // Results are compared by identity, so an unchanged text must be the same object.
                    last[0] = last[0].equals(text) ? last[0] : text;
                    return last.clone();
                })[0]);
    }

    /** Returns the fields that hold the locks of a blocking queue, in the order in which the queue takes them. */
    static List<Field> locksOf(Class<?> base) throws IllegalAccessException {
        List<Field> locks = new ArrayList<>();
        for (Field field : BlockingQueue.class.isAssignableFrom(base) ? base.getDeclaredFields() : new Field[0]) {
            if (Lock.class.isAssignableFrom(field.getType())) {
                locks.add(Jdk.accessible(field));
            }
        }
        locks.sort(Comparator.comparing(Field::getName));
        return locks;
    }

    /** The method that StringBuffer overrides in order to synchronize it. */
    private static final class UnlockedSubstring {
        static final SuperMethod METHOD;

        static {
            try {
                METHOD = new SuperMethod(
                        StringBuffer.class, StringBuffer.class.getSuperclass(), "substring", int.class, int.class);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("StringBuffer cannot be read", e);
            }
        }
    }
}
