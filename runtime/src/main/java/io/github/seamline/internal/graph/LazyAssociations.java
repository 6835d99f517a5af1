package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Hibernate's proxies and collections without loading them. A loaded one counts as the object behind it. */
public final class LazyAssociations {
    private enum AssociationKind {
        NONE,
        PROXY,
        COLLECTION
    }

    private static final ClassValue<AssociationKind> KINDS = new ClassValue<AssociationKind>() {
        @Override
        protected AssociationKind computeValue(Class<?> type) {
            Set<String> supertypes = TypeNames.supertypes(type);
            // An entity may be a collection itself, so only Hibernate's own interfaces count.
            if (supertypes.contains("org.hibernate.proxy.HibernateProxy")) {
                return AssociationKind.PROXY;
            }
            return supertypes.contains("org.hibernate.collection.spi.PersistentCollection")
                            || supertypes.contains("org.hibernate.collection.PersistentCollection")
                    ? AssociationKind.COLLECTION
                    : AssociationKind.NONE;
        }
    };

    private static final ClassValue<Optional<Method>> INITIALIZER = new ClassValue<Optional<Method>>() {
        @Override
        protected Optional<Method> computeValue(Class<?> proxy) {
            try {
                return Optional.of(Jdk.accessible(proxy.getMethod("getHibernateLazyInitializer")));
            } catch (ReflectiveOperationException e) {
                return Optional.empty();
            }
        }
    };

    private static final ClassValue<Optional<Field>> BACKING = new ClassValue<Optional<Field>>() {
        @Override
        protected Optional<Field> computeValue(Class<?> type) {
            for (String name : Arrays.asList("bag", "set", "list", "map", "values")) {
                try {
                    return Optional.of(Reflection.field(type, name));
                } catch (ReflectiveOperationException ignored) {
                    // Each class of collection has another of these names.
                }
            }
            return Optional.empty();
        }
    };

    private LazyAssociations() {}

    public static boolean isLazy(Class<?> type) {
        return KINDS.get(type) != AssociationKind.NONE;
    }

    /** Returns the entity or plain collection behind a loaded association, and any other object as it is. */
    public static Object unwrap(Object live) throws ReflectiveOperationException {
        AssociationKind kind = KINDS.get(live.getClass());
        if (kind == AssociationKind.NONE) {
            return live;
        }
        Object behind = null;
        if (kind == AssociationKind.PROXY) {
            behind = Reflection.get(initializerOf(live), "target");
        } else if (Boolean.TRUE.equals(Reflection.get(live, "initialized"))) {
            behind = BACKING.get(live.getClass())
                    .orElseThrow(NoSuchFieldException::new)
                    .get(live);
        }
        return behind == null ? live : behind;
    }

    /** Returns whether one of Hibernate's collections, or the initializer of one of its proxies, has been loaded. */
    public static boolean hasLoaded(Object loader) {
        try {
            return Boolean.TRUE.equals(Reflection.get(loader, "initialized"));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** Returns the form of an association that is not loaded. */
    static ObjectForm formOf(Class<?> type) {
        if (!isCollection(type)) {
            return new ObjectForm(StoredKind.UNLOADED, type.getSuperclass().getName(), "id") {
                @Override
                @Nullable
                Object[] read(Object live) throws ReflectiveOperationException {
                    return new @Nullable Object[] {Reflection.get(initializerOf(live), "id")};
                }
            };
        }
        Class<?> face = Stream.<Class<?>>of(SortedMap.class, Map.class, SortedSet.class, Set.class)
                .filter(candidate -> candidate.isAssignableFrom(type))
                .findFirst()
                .orElse(List.class);
        return new ObjectForm(StoredKind.UNLOADED, face.getName()) {
            @Override
            @Nullable
            Object[] read(Object live) throws ReflectiveOperationException {
                return queued(live).toArray();
            }
        };
    }

    /** Returns what has been added to a collection that is not loaded. Hibernate adds it when it loads. */
    static List<@Nullable Object> queued(Object collection) throws ReflectiveOperationException {
        List<@Nullable Object> added = new ArrayList<>();
        if (isCollection(collection.getClass()) && Reflection.get(collection, "operationQueue") != null) {
            ((Iterator<?>) collection
                            .getClass()
                            .getMethod("queuedAdditionIterator")
                            .invoke(collection))
                    .forEachRemaining(added::add);
        }
        return added;
    }

    private static boolean isCollection(Class<?> type) {
        return KINDS.get(type) == AssociationKind.COLLECTION;
    }

    private static Object initializerOf(Object proxy) throws ReflectiveOperationException {
        return INITIALIZER
                .get(proxy.getClass())
                .orElseThrow(NoSuchMethodException::new)
                .invoke(proxy);
    }
}
