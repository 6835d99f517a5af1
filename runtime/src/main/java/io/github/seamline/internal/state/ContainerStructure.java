package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * What is behind a library's container. Many of them are views or decorators of other containers, and iterating one
 * could load a lazy collection, run a function of the program, or wait for a lock. This follows the fields that are
 * declared as containers to find out. Items are declared as Object, so they are not followed.
 */
final class ContainerStructure {
    private static final String[] LIBRARIES = {
        "com.google.common.",
        "org.apache.commons.collections.",
        "org.apache.commons.collections4.",
        "org.springframework.util.ConcurrentReferenceHashMap",
        "org.springframework.util.LinkedCaseInsensitiveMap",
        "org.springframework.util.LinkedMultiValueMap",
        "org.springframework.util.MultiValueMapAdapter",
        "org.springframework.util.CollectionUtils$"
    };

    /** The names of the fields in which these libraries keep a view or a result once it has been asked for. */
    private static final Set<String> CACHES = words("keySet values valueSet entrySet entries keys asMap asMapEntries"
            + " inverse elementSet cellSet rowMap columnMap columnKeySet asList asRanges asDescendingSetOfRanges"
            + " complement uniqueSet keysMultiSet keysMultiSetView valuesView entriesView asMapView descendingMap"
            + " descendingSet descendingMultiset navigableKeySet hashCode toString parsedCharset modCount");

    private static final Set<String> CONTAINERS = words("Multimap Table MultiValuedMap RangeSet RangeMap");
    private static final Set<String> FUNCTIONS = words("Function Predicate EntryTransformer");

    /** The fields of a class that this looks at. */
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<List<Field>>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                boolean known = isOfLibrary(owner) || TypeNames.isJdk(owner);
                for (Field field : known ? owner.getDeclaredFields() : new Field[0]) {
                    if (!Modifier.isStatic(field.getModifiers()) && matters(field) && Jdk.tryMakeAccessible(field)) {
                        fields.add(field);
                    }
                }
            }
            return fields;
        }
    };

    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Object> monitors = new ArrayList<>();
    private final List<Map.Entry<Field, Object>> emptyCaches = new ArrayList<>();
    private boolean computes;
    private boolean unknown;

    ContainerStructure(Object container) throws IllegalAccessException {
        visited.add(container);
        inspect(container);
    }

    static boolean isOfLibrary(Class<?> type) {
        for (String prefix : LIBRARIES) {
            if (type.getName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    static boolean isCache(Field field) {
        return CACHES.contains(field.getName())
                && isOfLibrary(field.getDeclaringClass())
                && !field.getType().isArray()
                && (!Modifier.isFinal(field.getModifiers()) || field.getName().equals("hashCode"));
    }

    /** A decorator that is only a Collection still has the order of the list behind it. */
    static boolean isOrDecoratesList(Object container) throws IllegalAccessException {
        if (container instanceof List) {
            return true;
        }
        for (Field field : FIELDS.get(container.getClass())) {
            Object decorated =
                    field.getName().equals("delegate") || field.getName().equals("collection")
                            ? field.get(container)
                            : null;
            if (decorated instanceof Collection) {
                return isOrDecoratesList(decorated);
            }
        }
        return false;
    }

    boolean computesItems() {
        return computes;
    }

    /** Returns whether it is a view of a container whose methods may do anything, such as load from a database. */
    boolean wrapsUnknownContainer() {
        return unknown;
    }

    /** Iterates the container without waiting for ever, and then empties the caches that this has filled. */
    View read(Callable<View> iteration) throws ReflectiveOperationException {
        try {
            return Monitors.withinLimit(monitors, iteration);
        } finally {
            for (Map.Entry<Field, Object> cache : emptyCaches) {
                cache.getKey().set(cache.getValue(), null);
            }
        }
    }

    private void inspect(Object container) throws IllegalAccessException {
        if (container instanceof Vector || container instanceof Hashtable || container instanceof BlockingQueue) {
            monitors.add(container);
        }
        for (Field field : FIELDS.get(container.getClass())) {
            Object value = field.get(container);
            if (isCache(field)) {
                if (value == null) {
                    emptyCaches.add(new java.util.AbstractMap.SimpleEntry<>(field, container));
                }
            } else if (value != null && isLock(field)) {
                monitors.add(value);
            } else if (value != null && isFunction(field)) {
                computes = true;
            } else if (value != null) {
                for (Object inner : value instanceof Object[] ? (Object[]) value : new Object[] {value}) {
                    follow(inner);
                }
            }
        }
    }

    private void follow(@Nullable Object inner) throws IllegalAccessException {
        if (inner == null || !visited.add(inner)) {
            return;
        }
        if (TypeNames.isJdk(inner.getClass()) || isOfLibrary(inner.getClass())) {
            inspect(inner);
        } else {
            unknown = true;
        }
    }

    private static boolean matters(Field field) {
        Class<?> type = field.getType().isArray() ? field.getType().getComponentType() : field.getType();
        if (isLock(field) || isFunction(field) || field.getName().equals("delegate") || isCache(field)) {
            return true;
        }
        boolean container = Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        for (String supertype : TypeNames.supertypes(type)) {
            container |= CONTAINERS.contains(supertype.substring(supertype.lastIndexOf('.') + 1));
        }
        return container;
    }

    private static boolean isLock(Field field) {
        return field.getName().equals("mutex") || field.getName().equals("lock");
    }

    /** Only Guava's views call a function while they are iterated. Those of Commons Collections call it on a write. */
    private static boolean isFunction(Field field) {
        return FUNCTIONS.contains(field.getType().getSimpleName())
                && field.getDeclaringClass().getName().startsWith("com.google.common.collect.");
    }

    private static Set<String> words(String list) {
        return new HashSet<>(Arrays.asList(list.split(" ", -1)));
    }
}
