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
        super(FieldLayout.named("of", "id", "added"));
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
        return freezer.node(INSTANCE, new @Nullable Object[] {get(initializer, "getEntityName"), id, null}, live);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        List<@Nullable Object> added = new ArrayList<>();
        ((Iterator<?>) get(live, "queuedAdditionIterator")).forEachRemaining(added::add);
        @Nullable Object[] parts = {get(live, "getRole"), get(live, "getKey"), added.isEmpty() ? null : added};
        return freezer.node(this, parts, live);
    }

    private static Object get(Object owner, String name) throws ReflectiveOperationException {
        return Jdk.accessible(owner.getClass().getMethod(name)).invoke(owner);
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
