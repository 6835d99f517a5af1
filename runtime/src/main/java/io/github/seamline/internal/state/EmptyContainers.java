package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Makes the empty container that a copy starts as. It has the original's class where that is public, and else, as for
 * a view or {@code List.of}, the usual class of the same interface.
 */
final class EmptyContainers {
    private final Class<?> made;
    private final Allocator allocator;

    EmptyContainers(Class<?> type, Class<?> base) {
        made = type.equals(base) && !isRebuilt(base) ? standIn(base) : base;
        allocator = new Allocator(type.equals(base) ? made : type, made, parameters());
    }

    private static boolean isRebuilt(Class<?> base) {
        return Modifier.isPublic(base.getModifiers())
                && base.getEnclosingClass() == null
                && (Jdk.packageName(base).equals("java.util")
                        || Jdk.packageName(base).equals("java.util.concurrent"));
    }

    private static Class<?> standIn(Class<?> base) {
        if (EnumSet.class.isAssignableFrom(base)) {
            return EnumSet.class;
        } else if (base == ConcurrentHashMap.KeySetView.class) {
            return base;
        } else if (Map.class.isAssignableFrom(base)) {
            return SortedMap.class.isAssignableFrom(base) ? TreeMap.class : LinkedHashMap.class;
        } else if (SortedSet.class.isAssignableFrom(base)) {
            return TreeSet.class;
        } else if (Set.class.isAssignableFrom(base)) {
            return base.getName().equals("java.util.IdentityHashMap$KeySet") ? base : LinkedHashSet.class;
        }
        return Queue.class.isAssignableFrom(base) ? LinkedList.class : ArrayList.class;
    }

    private Class<?>[] parameters() {
        if (SortedMap.class.isAssignableFrom(made) || SortedSet.class.isAssignableFrom(made)) {
            return new Class<?>[] {Comparator.class};
        } else if (isHeap()) {
            return new Class<?>[] {int.class, Comparator.class};
        } else if (isBounded()) {
            return new Class<?>[] {int.class};
        }
        return made == EnumMap.class || made == Properties.class ? new Class<?>[] {made} : new Class<?>[0];
    }

    private boolean isHeap() {
        return made == PriorityQueue.class || made == PriorityBlockingQueue.class;
    }

    private boolean isBounded() {
        return made == ArrayBlockingQueue.class
                || made == LinkedBlockingQueue.class
                || made == LinkedBlockingDeque.class;
    }

    /** Returns what {@link #make} needs to know of the original. */
    @Nullable
    Object seedOf(Object live) throws ReflectiveOperationException {
        if (live instanceof SortedMap) {
            return ((SortedMap<?, ?>) live).comparator();
        } else if (live instanceof SortedSet) {
            return ((SortedSet<?>) live).comparator();
        } else if (live instanceof PriorityQueue) {
            return ((PriorityQueue<?>) live).comparator();
        } else if (live instanceof PriorityBlockingQueue) {
            return ((PriorityBlockingQueue<?>) live).comparator();
        } else if (live instanceof EnumSet) {
            return ((EnumSet<?>) live).clone();
        } else if (live instanceof EnumMap) {
            EnumMap<?, ?> keyType = new EnumMap<>((EnumMap<?, ?>) live);
            keyType.clear();
            return keyType;
        } else if (made == Properties.class) {
            return LockedContents.defaultsOf((Properties) live);
        } else if (isBounded()) {
            BlockingQueue<?> queue = (BlockingQueue<?>) live;
            return (int) Math.min(Integer.MAX_VALUE, (long) queue.size() + queue.remainingCapacity());
        }
        return null;
    }

    Object make(@Nullable Object seed) throws ReflectiveOperationException {
        if (seed instanceof EnumSet) {
            return ((EnumSet<?>) seed).clone();
        } else if (made == ConcurrentHashMap.KeySetView.class) {
            return ConcurrentHashMap.newKeySet();
        } else if (!Modifier.isPublic(made.getModifiers())) {
            return Collections.newSetFromMap(new IdentityHashMap<>());
        } else if (isHeap()) {
            return allocator.make(1, seed);
        }
        return parameters().length == 0 ? allocator.make() : allocator.make(new @Nullable Object[] {seed});
    }
}
