package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.Vector;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the items out of a collection or map, with a map's keys and values in turn. */
final class Contents {
    private static final int ATTEMPTS = 3;

    /**
     * For the keys or values of an AbstractMap and the sublist of an AbstractList, the field that holds that map or list.
     * Such a view calls its methods, which may be the program's.
     */
    private static final ClassValue<Optional<Field>> OWNER_OF_VIEW = new ClassValue<Optional<Field>>() {
        @Override
        protected Optional<Field> computeValue(Class<?> type) {
            String name = type.getName();
            try {
                if (name.startsWith("java.util.AbstractMap$")) {
                    return Optional.of(Reflection.field(type, "this$0"));
                } else if (name.startsWith("java.util.AbstractList$")) {
                    return Optional.of(Reflection.field(type, "root"));
                }
                boolean ofJava8 = name.equals("java.util.SubList") || name.equals("java.util.RandomAccessSubList");
                return ofJava8 ? Optional.of(Reflection.field(type, "l")) : Optional.empty();
            } catch (ReflectiveOperationException otherView) {
                return Optional.empty();
            }
        }
    };

    private Contents() {}

    /** Reads a container whose own methods are safe to call, within the freezer's budget. */
    static @Nullable Object[] of(Object container, Freezer freezer) throws ReflectiveOperationException {
        Object mutex = freezer.mutex();
        if (mutex instanceof Vector && !(container instanceof Vector)) {
            // A sublist of a Vector, which calls the Vector's synchronized methods.
            return Monitors.withinLimit(Collections.singletonList(mutex), () -> itemsOf(container));
        }
        Object hiddenLock = lockOf(container);
        if (hiddenLock != null) {
            return Monitors.withinLimit(Collections.singletonList(hiddenLock), () -> itemsOf(container));
        }
        freezer.reserve(
                container instanceof Map
                        ? 8L * ((Map<?, ?>) container).size()
                        : 4L * ((Collection<?>) container).size());
        return mutex == null ? itemsOf(container) : Monitors.read(mutex, () -> allItemsOf(container));
    }

    /** Returns something that stands for the lock of a view whose methods take one, else null. */
    private static @Nullable Object lockOf(Object container) throws ReflectiveOperationException {
        String name = container.getClass().getName();
        Field owner = OWNER_OF_VIEW.get(container.getClass()).orElse(null);
        if (owner != null) {
            Object viewed = owner.get(container);
            return hasSynchronizedMethod(viewed.getClass()) ? viewed : null;
        }
        boolean locks = name.endsWith("$COWSubList")
                || name.endsWith("CopyOnWriteArrayList$Reversed")
                || name.endsWith("$AsLIFOQueue")
                || name.startsWith("java.util.ReverseOrder");
        return locks ? name : null;
    }

    private static boolean hasSynchronizedMethod(Class<?> type) {
        for (Class<?> owner = type; !TypeNames.isJdk(owner); owner = owner.getSuperclass()) {
            if (Arrays.stream(owner.getDeclaredMethods())
                    .anyMatch(method -> Modifier.isSynchronized(method.getModifiers()))) {
                return true;
            }
        }
        return false;
    }

    /** A hash table that another thread is enlarging shows only some of its items, and throws nothing. */
    private static @Nullable Object[] allItemsOf(Object container) {
        @Nullable Object[] items = itemsOf(container);
        if (items.length
                != (container instanceof Map
                        ? 2 * ((Map<?, ?>) container).size()
                        : ((Collection<?>) container).size())) {
            throw new ConcurrentModificationException();
        }
        return items;
    }

    /** Reads a container whose own methods are safe to call. */
    static @Nullable Object[] itemsOf(Object container) {
        for (int attempt = 1; ; attempt++) {
            try {
                if (!(container instanceof Map)) {
                    return ((Collection<?>) container).toArray();
                }
                // forEach reorders no access-ordered map.
                List<@Nullable Object> items = new ArrayList<>();
                ((Map<?, ?>) container).forEach(collector(items));
                return items.toArray();
            } catch (ConcurrentModificationException | ArrayIndexOutOfBoundsException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    static BiConsumer<@Nullable Object, @Nullable Object> collector(List<@Nullable Object> items) {
        return (key, value) -> {
            items.add(key);
            items.add(value);
        };
    }

    /** Returns the word under which a snapshot shows a container. Equal containers get the same word. */
    static String word(Class<?> type, boolean ordered) {
        if (Map.class.isAssignableFrom(type)) {
            return "map";
        } else if (Set.class.isAssignableFrom(type)) {
            return "set";
        } else if (!ordered) {
            return "bag";
        }
        return Queue.class.isAssignableFrom(type) && !List.class.isAssignableFrom(type) ? "queue" : "list";
    }

    static Shape.Items items(String word) {
        if (word.equals("map")) {
            return Shape.Items.ENTRIES;
        }
        return word.equals("set") || word.equals("bag") ? Shape.Items.UNORDERED : Shape.Items.ORDERED;
    }

    /** Returns a node's parts: the fields of {@code live}, then the items. */
    static @Nullable Object[] after(FieldLayout layout, Object live, @Nullable Object[] items)
            throws IllegalAccessException {
        @Nullable Object[] parts = layout.read(live, items.length);
        System.arraycopy(items, 0, parts, layout.size(), items.length);
        return parts;
    }
}
