package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills sets and maps so that they iterate as the recorded ones did. */
public final class IterationOrder {
    private static final int LARGEST_TABLE_TRIED = 1 << 12;

    private IterationOrder() {}

    /**
     * Returns whether a container iterates in an order that changes from run to run, as that of enums' hashes does.
     *
     * @param cameIn tells whether a replay builds it, and so gives it the recorded order if its class allows that
     */
    public static boolean changesBetweenRuns(@Nullable Object container, Predicate<Object> cameIn) {
        if (container == null) {
            return false;
        }
        Class<?> type = container.getClass();
        if (type.getName().equals(MapBackedSetForm.CLASS_NAME)) {
            return changesBetweenRuns(MapBackedSetForm.mapOf(container), map -> cameIn.test(container));
        }
        boolean salted = type.getName().startsWith("java.util.ImmutableCollections$") && !(container instanceof List);
        boolean restorable = salted || type == HashMap.class || type == HashSet.class;
        boolean unrestorable = type == ConcurrentHashMap.class
                || type == ConcurrentHashMap.KeySetView.class
                || type == Hashtable.class
                || type == IdentityHashMap.class;
        if (!unrestorable && (!restorable || cameIn.test(container))) {
            return false;
        }
        try {
            Collection<?> keys =
                    container instanceof Map ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
            return keys.size() > 1
                    && (salted
                            || type == IdentityHashMap.class
                            || keys.stream().limit(2).anyMatch(IterationOrder::hashesByIdentity));
        } catch (ConcurrentModificationException | ClassCastException | LinkageError e) {
            return false;
        }
    }

    /** A key with a hashCode of its own probably builds that from its fields, such as an enum. */
    private static boolean hashesByIdentity(@Nullable Object key) {
        if (key == null || Jdk.isJdkClass(key.getClass())) {
            return key instanceof Enum || key instanceof Class;
        }
        try {
            return Jdk.isJdkClass(key.getClass().getMethod("hashCode").getDeclaringClass())
                    || Arrays.stream(ObjectParts.partsOfData(key)).anyMatch(Enum.class::isInstance);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    static void fill(Object live, ObjectForm form, @Nullable Object[] parts) throws ReflectiveOperationException {
        try {
            form.setItems(live, parts);
        } catch (NullPointerException ignored) {
            // A key's hashCode needs something that is not filled yet, and will have it in the second round.
        }
    }

    /** Returns false if the order cannot be had from this object, but can from its linked subclass. */
    static boolean restore(Object live, ObjectForm form, @Nullable Object[] parts) throws ReflectiveOperationException {
        form.setItems(live, parts);
        Class<?> type = live.getClass();
        if (isInOrder(live, form, parts)) {
            return true;
        } else if (type == HashSet.class) {
            Reflection.field(HashSet.class, "map").set(live, new LinkedHashMap<>());
            form.setItems(live, parts);
            return true;
        } else if (type != HashMap.class
                && type != Hashtable.class
                && type != Properties.class
                && type != ConcurrentHashMap.class) {
            return true;
        }
        // The order depends on the size of the table, which the original may have had from keys that are gone.
        for (int keys = 0; keys <= Math.max(LARGEST_TABLE_TRIED, 2 * parts.length); keys = Math.max(13, 2 * keys - 1)) {
            ContainerForm.replaceItems(
                    live, IntStream.range(0, 2 * keys).boxed().toArray(), 0);
            form.setItems(live, type == Hashtable.class ? reversed(parts) : parts);
            if (isInOrder(live, form, parts)) {
                return true;
            }
        }
        return type != HashMap.class;
    }

    /** A Hashtable puts each new key in front of the others in its bucket. */
    private static @Nullable Object[] reversed(@Nullable Object[] entries) {
        @Nullable Object[] reversed = new Object[entries.length];
        for (int i = 0; i < entries.length; i += 2) {
            System.arraycopy(entries, i, reversed, entries.length - 2 - i, 2);
        }
        return reversed;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isInOrder(Object live, ObjectForm form, @Nullable Object[] parts)
            throws ReflectiveOperationException {
        @Nullable Object[] now = form.read(live);
        for (int i = form.names.length; i < now.length && now.length == parts.length; i++) {
            if (now[i] != parts[i]) {
                return false;
            }
        }
        return true;
    }
}
