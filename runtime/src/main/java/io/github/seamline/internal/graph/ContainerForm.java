package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import io.github.seamline.internal.state.SuperMethod;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * A collection or map of the JDK that can be filled, or a program's subclass of one. Its items are read and written
 * through the JDK's methods, so that no override runs.
 */
final class ContainerForm extends FieldsForm {
    private final Class<?> built;
    private final Class<?> base;
    private final @Nullable SuperMethod inheritedItems;

    /** It is kept from its first use on, since the JDK generates a class for each that skips a subclass. */
    private volatile @Nullable Constructor<?> constructor;

    /**
     * Describes a class.
     *
     * @param built the class that is made in its place: itself, unless it is anonymous
     */
    ContainerForm(Class<?> type, Class<?> built) throws ReflectiveOperationException {
        super(kindOf(type), built, built.getName(), partsOf(type, built));
        this.built = built;
        this.base = TypeNames.jdkBase(built);
        inheritedItems = Jdk.isJdkClass(type)
                ? null
                : new SuperMethod(type, base, kind == StoredKind.MAP ? "entrySet" : "iterator");
    }

    static StoredKind kindOf(Class<?> type) {
        return Map.class.isAssignableFrom(type)
                ? StoredKind.MAP
                : Set.class.isAssignableFrom(type) ? StoredKind.SET : StoredKind.LIST;
    }

    /** Beside the program's fields, there is what the JDK's class needs to know before it can take an item. */
    private static SortedMap<String, Field> partsOf(Class<?> type, Class<?> built) throws ReflectiveOperationException {
        Class<?> base = TypeNames.jdkBase(built);
        SortedMap<String, Field> parts = fieldsOf(built, base);
        if (base == TreeMap.class
                || base == PriorityQueue.class
                || base == PriorityBlockingQueue.class
                || base.getName().endsWith("SkipListMap")) {
            parts.put("comparator", Reflection.field(base, "comparator"));
        } else if (LinkedHashMap.class.isAssignableFrom(type)) {
            parts.put(StoredObject.ACCESS_ORDER, Reflection.field(base, "accessOrder"));
        } else if (base == LinkedBlockingQueue.class || base == LinkedBlockingDeque.class) {
            parts.put(StoredObject.CAPACITY, Reflection.field(base, "capacity"));
        } else if (base == Properties.class) {
            parts.put("defaults", Reflection.field(base, "defaults"));
        }
        return parts;
    }

    static @Nullable Object[] itemsOf(Object container) {
        if (container instanceof Collection) {
            return ((Collection<?>) container).toArray(new Object[0]);
        }
        return entries(((Map<?, ?>) container).entrySet());
    }

    private static @Nullable Object[] entries(Set<?> entrySet) {
        List<@Nullable Object> items = new ArrayList<>(2 * entrySet.size());
        for (Object entry : entrySet) {
            items.add(((Map.Entry<?, ?>) entry).getKey());
            items.add(((Map.Entry<?, ?>) entry).getValue());
        }
        return items.toArray();
    }

    static @Nullable Object[] join(@Nullable Object[] fields, @Nullable Object[] items) {
        if (fields.length == 0 || items.length == 0) {
            return fields.length == 0 ? items : fields;
        }
        @Nullable Object[] parts = Arrays.copyOf(fields, fields.length + items.length);
        System.arraycopy(items, 0, parts, fields.length, items.length);
        return parts;
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        if (inheritedItems == null) {
            return join(super.read(live), itemsOf(live));
        }
        Object source = Objects.requireNonNull(inheritedItems.call(live));
        if (source instanceof Set) {
            return join(super.read(live), entries((Set<?>) source));
        }
        List<@Nullable Object> items = new ArrayList<>();
        ((Iterator<?>) source).forEachRemaining(items::add);
        return join(super.read(live), items.toArray());
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        Constructor<?> known = constructor;
        if (known == null) {
            known = built.equals(base) ? base.getConstructor() : Jdk.superConstructor(built, base.getConstructor());
            constructor = known;
        }
        return known.newInstance();
    }

    @Override
    void setItems(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (inheritedItems == null) {
            replaceItems(live, parts, names.length);
            return;
        }
        new SuperMethod(live.getClass(), base, "clear").call(live);
        boolean map = kind == StoredKind.MAP;
        SuperMethod add = map
                ? new SuperMethod(live.getClass(), base, "put", Object.class, Object.class)
                : new SuperMethod(live.getClass(), base, "add", Object.class);
        for (int i = names.length; i < parts.length; i += map ? 2 : 1) {
            add.call(
                    map
                            ? new @Nullable Object[] {live, parts[i], parts[i + 1]}
                            : new @Nullable Object[] {live, parts[i]});
        }
    }

    /** Gives a container of the JDK the items from {@code first} on. */
    @SuppressWarnings("unchecked")
    static void replaceItems(Object live, @Nullable Object[] parts, int first) {
        if (live instanceof Map) {
            Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) live;
            map.clear();
            for (int i = first; i < parts.length; i += 2) {
                map.put(parts[i], parts[i + 1]);
            }
        } else if (live instanceof RandomAccess && ((List<?>) live).size() == parts.length - first) {
            // This works on a list of fixed size, and does not disturb a loop over the list.
            for (int i = first; i < parts.length; i++) {
                ((List<@Nullable Object>) live).set(i - first, parts[i]);
            }
        } else {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) live;
            collection.clear();
            for (int i = first; i < parts.length; i++) {
                collection.add(parts[i]);
            }
        }
    }
}
