package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.locks.Lock;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A collection or map of the JDK, or a program's subclass of one, whose overrides are never called. */
final class ContainerShape extends Shape {
    private final String title;
    private final Items items;
    private final EmptyContainers empties;
    private final boolean properties;
    private final boolean synchronizes;
    private final List<Field> locks;

    /** For a subclass only: the JDK class's own methods for taking items out and for putting them in. */
    private final @Nullable SuperMethod reader;

    private final @Nullable SuperMethod writer;

    ContainerShape(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        super(base == Properties.class ? FieldLayout.of(type, base).plus("defaults") : FieldLayout.of(type, base));
        String word = Contents.word(base, isOrdered(base));
        boolean subclass = !type.equals(base);
        title = subclass && !type.isAnonymousClass() ? word + " " + TypeNames.of(type) : word;
        items = Contents.items(word);
        empties = new EmptyContainers(type, base);
        properties = base == Properties.class;
        synchronizes = LockedContents.covers(base);
        locks = LockedContents.locksOf(base);
        if (!subclass) {
            reader = null;
            writer = null;
        } else if (items == Items.ENTRIES) {
            reader = new SuperMethod(type, base, "forEach", BiConsumer.class);
            writer = new SuperMethod(type, base, "put", Object.class, Object.class);
        } else {
            reader = new SuperMethod(type, base, Set.class.isAssignableFrom(base) ? "iterator" : "toArray");
            writer = new SuperMethod(type, base, "add", Object.class);
        }
    }

    /**
     * Returns whether a snapshot pins the order of the items. It does for lists and queues, but not for a priority
     * queue, whose inner order depends on how it was filled.
     */
    private static boolean isOrdered(Class<?> base) {
        if (PriorityQueue.class.isAssignableFrom(base) || PriorityBlockingQueue.class.isAssignableFrom(base)) {
            return false;
        }
        return List.class.isAssignableFrom(base) || Queue.class.isAssignableFrom(base);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        List<Lock> held = new ArrayList<>(0);
        try {
            for (Field field : locks) {
                Lock lock = (Lock) field.get(live);
                if (lock != null) {
                    Monitors.lock(lock);
                    held.add(lock);
                }
            }
            return readContents(live, freezer);
        } finally {
            held.forEach(Lock::unlock);
        }
    }

    private Object readContents(Object live, Freezer freezer) throws ReflectiveOperationException {
        @Nullable Object[] contents;
        if (synchronizes) {
            contents = LockedContents.itemsOf(live);
            freezer.reserve(4L * contents.length);
        } else {
            contents = reader == null ? Contents.of(live, freezer) : inherited(reader, live, freezer);
        }
        @Nullable Object[] parts = Contents.after(layout(), live, contents);
        Object seed = empties.seedOf(live);
        if (properties) {
            parts[firstItem() - 1] = seed;
        }
        return freezer.node(this, parts, seed);
    }

    private @Nullable Object[] inherited(SuperMethod method, Object live, Freezer freezer)
            throws InvocationTargetException {
        List<@Nullable Object> found = new ArrayList<>();
        Object result = items == Items.ENTRIES ? method.call(live, Contents.collector(found)) : method.call(live);
        if (result instanceof Iterator) {
            ((Iterator<?>) result).forEachRemaining(found::add);
        }
        @Nullable Object[] contents = result instanceof Object[] ? (Object[]) result : found.toArray();
        freezer.reserve(4L * contents.length);
        return contents;
    }

    @Override
    public Items items() {
        return items;
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return empties.make(node.state);
    }

    @Override
    @SuppressWarnings("unchecked")
    void addItems(Object copy, @Nullable Object[] parts) throws ReflectiveOperationException {
        int first = firstItem();
        int size;
        if (items == Items.ENTRIES) {
            Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) copy;
            for (int part = first; part < parts.length; part += 2) {
                if (writer == null) {
                    map.put(parts[part], parts[part + 1]);
                } else {
                    writer.call(copy, parts[part], parts[part + 1]);
                }
            }
            size = 2 * map.size();
        } else {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) copy;
            if (writer == null) {
                collection.addAll(Arrays.asList(parts).subList(first, parts.length));
            } else {
                for (int part = first; part < parts.length; part++) {
                    writer.call(copy, parts[part]);
                }
            }
            size = collection.size();
        }
        if (size < parts.length - first) {
            throw new InstantiationException("some of its keys have become equal since they were added");
        }
    }
}
