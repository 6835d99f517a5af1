package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A Hibernate proxy or collection that has not been loaded. It shows which rows it stands for. One that has been
 * loaded is frozen as the entity or the plain collection that it holds.
 */
final class LazyShape extends Shape {
    private static final LazyShape INSTANCE = new LazyShape();

    private LazyShape() {
        super(FieldLayout.named("of", "id", "added", "queued"));
    }

    /** Returns how to read a class of Hibernate's lazy loading, or null for any other. */
    static @Nullable ObjectReader readerOf(Class<?> type, Set<String> supertypes) throws ReflectiveOperationException {
        if (supertypes.contains("org.hibernate.proxy.HibernateProxy")) {
            return LazyShape::readProxy;
        }
        if (supertypes.contains("org.hibernate.collection.spi.PersistentCollection")
                || supertypes.contains("org.hibernate.collection.PersistentCollection")) {
            Class<?> plain = plainClass(type);
            ContainerShape loaded = new ContainerShape(plain, plain);
            return (live, freezer) ->
                    (Boolean) get(live, "wasInitialized") ? loaded.read(live, freezer) : INSTANCE.read(live, freezer);
        }
        return null;
    }

    private static Class<?> plainClass(Class<?> type) {
        if (Map.class.isAssignableFrom(type)) {
            return SortedMap.class.isAssignableFrom(type) ? TreeMap.class : LinkedHashMap.class;
        }
        if (Set.class.isAssignableFrom(type)) {
            return SortedSet.class.isAssignableFrom(type) ? TreeSet.class : LinkedHashSet.class;
        }
        return ArrayList.class;
    }

    private static @Nullable Object readProxy(Object live, Freezer freezer) throws ReflectiveOperationException {
        Object initializer = get(live, "getHibernateLazyInitializer");
        if (!(Boolean) get(initializer, "isUninitialized")) {
            return freezer.visit(get(initializer, "getImplementation"));
        }
        Object id;
        try {
            // Since Hibernate 5.3, getIdentifier may load the entity.
            id = get(initializer, "getInternalIdentifier");
        } catch (NoSuchMethodException e) {
            id = get(initializer, "getIdentifier");
        }
        return freezer.node(INSTANCE, new @Nullable Object[] {get(initializer, "getEntityName"), id, null, null}, live);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        List<@Nullable Object> added = new ArrayList<>();
        ((Iterator<?>) get(live, "queuedAdditionIterator")).forEachRemaining(added::add);
        @Nullable Object[] parts = {get(live, "getRole"), get(live, "getKey"), added.isEmpty() ? null : added, null};
        FrozenObject node = freezer.node(this, parts, live);
        List<View> changes = changesOtherThanAdding(live);
        if (changes != null) {
            freezer.differsFromFormat1();
            node.leavesDataOut = freezer.isFormat1();
            if (!freezer.isFormat1()) {
                parts[2] = null;
                parts[3] = changes;
            }
        }
        return node;
    }

    /**
     * Returns all that is queued for a collection, or null if items were only added. An inverse collection also queues
     * being cleared, and an extra-lazy one removals and changes at a key or index.
     */
    private static @Nullable List<View> changesOtherThanAdding(Object collection) throws ReflectiveOperationException {
        List<?> queue = (List<?>) Reflection.get(collection, "operationQueue");
        if (queue == null
                || queue.stream()
                        .allMatch(change -> change.getClass().getSimpleName().equals("SimpleAdd"))) {
            return null;
        }
        List<View> changes = new ArrayList<>();
        for (Object change : queue) {
            String kind = change.getClass().getSimpleName().replace("Simple", "");
            View view = new View(kind);
            if (!kind.equals("Clear")) {
                view.with("at", indexOf(change))
                        .with("added", Reflection.call(change, "getAddedInstance"))
                        .with("removed", Reflection.call(change, "getOrphan"));
            }
            changes.add(view);
        }
        return changes;
    }

    private static @Nullable Object indexOf(Object change) throws ReflectiveOperationException {
        try {
            return Reflection.get(change, "index");
        } catch (NoSuchFieldException ofSetOrBag) {
            return null;
        }
    }

    private static Object get(Object owner, String name) throws ReflectiveOperationException {
        return Jdk.accessible(owner.getClass().getMethod(name)).invoke(owner);
    }

    @Override
    int copiedParts(FrozenObject node) {
        return 0;
    }

    @Override
    String title(FrozenObject node) {
        return "unloaded";
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) {
        return node.state();
    }
}
