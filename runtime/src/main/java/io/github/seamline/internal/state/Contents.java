package io.github.seamline.internal.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the items out of a collection or map, with a map's keys and values in turn. */
final class Contents {
    private static final int ATTEMPTS = 3;

    private Contents() {}

    /** Reads a container whose own methods are safe to call. */
    static @Nullable Object[] of(Object container, Freezer freezer) {
        for (int attempt = 1; ; attempt++) {
            try {
                return container instanceof Map
                        ? entries((Map<?, ?>) container, freezer)
                        : elements((Collection<?>) container, freezer);
            } catch (ConcurrentModificationException | ArrayIndexOutOfBoundsException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    private static @Nullable Object[] elements(Collection<?> collection, Freezer freezer) {
        freezer.reserve(4L * collection.size());
        return collection.toArray();
    }

    /** Uses forEach, which reorders no access-ordered map and holds a synchronized map's lock. */
    private static @Nullable Object[] entries(Map<?, ?> map, Freezer freezer) {
        freezer.reserve(8L * map.size());
        List<@Nullable Object> items = new ArrayList<>(2 * map.size());
        map.forEach(collector(items));
        return items.toArray();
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
