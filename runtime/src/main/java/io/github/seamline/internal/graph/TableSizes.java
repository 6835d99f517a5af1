package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.Reflection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the number of buckets of a hash table that comes in. It decides where the keys go that inside code adds, and so the order
 * of a later loop. A file gives it only if the table would not grow to that size from its items alone, and it is never compared.
 */
final class TableSizes {
    private static final String FIELD = "buckets";
    private static final int DEFAULT_BUCKETS = 16;

    /** A larger table is left to grow by itself, so that no edited file can make a replay fill the heap. */
    private static final int MOST_BUCKETS = 1 << 22;

    private TableSizes() {}

    /** Returns the stored state of a container, with the size of its table if that is needed. */
    static StoredObject addedTo(StoredObject state, Object live) throws ReflectiveOperationException {
        Object map = state.kind == StoredKind.MAP || state.kind == StoredKind.SET ? hashMapOf(live) : null;
        if (map == null) {
            return state;
        }
        Object[] table = (Object[]) Reflection.get(map, "table");
        // Until the first key is added there is no table, and another field holds the size that it is to have.
        int buckets = table != null ? table.length : (int) Objects.requireNonNull(Reflection.get(map, sizeField(map)));
        int keys = state.kind == StoredKind.MAP ? state.items.length / 2 : state.items.length;
        if (buckets <= 0 || buckets == grownFor(keys)) {
            return state;
        }
        String[] names = Arrays.copyOf(state.names, state.names.length + 1);
        names[state.names.length] = FIELD;
        return new StoredObject(
                state.kind, state.type, names, ContainerForm.join(state.fields, new Object[] {buckets}), state.items);
    }

    /** Gives a container that has just been made the recorded size of its table. */
    static void restore(Object empty, StoredObject state, ClassLookup classes) throws ReflectiveOperationException {
        int field = state.kind.isContainer() ? state.indexOf(FIELD) : -1;
        Object map = field < 0 ? null : hashMapOf(empty);
        Object buckets = map == null ? null : LiteralCodec.valueOf(state.fields[field], classes);
        if (map != null && buckets instanceof Integer && Integer.bitCount((int) buckets) == 1) {
            int size = (int) buckets;
            Reflection.field(map.getClass(), sizeField(map)).set(map, size > 0 && size <= MOST_BUCKETS ? size : 0);
        }
    }

    /** Returns the {@code HashMap} or {@code ConcurrentHashMap} that a container is or is made of, or null. */
    static @Nullable Object hashMapOf(Object container) throws ReflectiveOperationException {
        Object map = container;
        if (container.getClass() == HashSet.class || container instanceof ConcurrentHashMap.KeySetView) {
            map = Objects.requireNonNull(Reflection.get(container, "map"));
        } else if (container.getClass().getName().equals(MapBackedSetForm.CLASS_NAME)) {
            map = MapBackedSetForm.mapOf(container);
        }
        return map.getClass() == HashMap.class || map.getClass() == ConcurrentHashMap.class ? map : null;
    }

    private static String sizeField(Object map) {
        return map instanceof HashMap ? "threshold" : "sizeCtl";
    }

    private static int grownFor(int keys) {
        int buckets = DEFAULT_BUCKETS;
        while (keys > buckets / 4 * 3) {
            buckets *= 2;
        }
        return buckets;
    }
}
