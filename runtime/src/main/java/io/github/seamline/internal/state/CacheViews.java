package io.github.seamline.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Shows caches, and maps with weak or soft references, as their entries. Their fields are locks, queues and references,
 * which cannot be copied, so a copy is a new container that has the same entries and never drops one.
 */
final class CacheViews {
    private static final String GUAVA = "com.google.common.cache.";
    private static final String CAFFEINE = "com.github.benmanes.caffeine.cache.";

    private CacheViews() {}

    static @Nullable ObjectReader of(Set<String> supertypes) {
        if (supertypes.contains(GUAVA + "LocalCache$LocalManualCache")) {
            return ViewReader.refilled(
                    CacheViews::emptyCache, live -> guava("map Cache", Reflection.requireField(live, "localCache")));
        } else if (supertypes.contains(GUAVA + "LocalCache")) {
            return ViewReader.refilled(live -> new ConcurrentHashMap<>(), live -> guava("map", live));
        } else if (supertypes.contains("com.google.common.collect.MapMakerInternalMap")) {
            return ViewReader.refilled(live -> new ConcurrentHashMap<>(), CacheViews::map);
        } else if (supertypes.contains(CAFFEINE + "LocalManualCache")) {
            return ViewReader.uncopied(
                    live -> View.container("map Cache", Contents.itemsOf(Reflection.require(live, "asMap"))));
        }
        return null;
    }

    private static View map(Object map) throws ReflectiveOperationException {
        return new ContainerStructure(map).read(() -> View.container("map", Contents.itemsOf(map)));
    }

    /** Walks the hash tables, since iterating a cache can evict entries and call its removal listener. */
    private static View guava(String title, Object cache) throws ReflectiveOperationException {
        Object now = Reflection.require(Reflection.requireField(cache, "ticker"), "read");
        List<Object> items = new ArrayList<>();
        for (Object segment : (Object[]) Reflection.requireField(cache, "segments")) {
            AtomicReferenceArray<?> table = (AtomicReferenceArray<?>) Reflection.requireField(segment, "table");
            for (int slot = 0; slot < table.length(); slot++) {
                for (Object entry = table.get(slot); entry != null; entry = Reflection.call(entry, "getNext")) {
                    Object key = Reflection.call(entry, "getKey");
                    Object value = Reflection.call(cache, "getLiveValue", entry, now);
                    if (key != null && value != null) {
                        items.add(key);
                        items.add(value);
                    }
                }
            }
        }
        return View.container(title, items.toArray());
    }

    private static Object emptyCache(Object original) throws ReflectiveOperationException {
        Class<?> builders =
                Class.forName(GUAVA + "CacheBuilder", true, original.getClass().getClassLoader());
        Object builder = builders.getMethod("newBuilder").invoke(null);
        Object loader = Reflection.get(Reflection.requireField(original, "localCache"), "defaultLoader");
        return loader == null ? Reflection.require(builder, "build") : Reflection.require(builder, "build", loader);
    }
}
