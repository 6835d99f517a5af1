package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what is behind an unmodifiable, synchronized or checked view. Iterating the view would load a lazy collection
 * behind it, could wait for its lock, and would not tell whether the collection has an order.
 */
final class WrapperReader implements ObjectReader {
    private final ContainerShape direct;
    private final Field backingField;
    private final @Nullable Field mutexField;

    WrapperReader(Class<?> type, ContainerShape direct) throws ReflectiveOperationException {
        this.direct = direct;
        boolean overMap = Map.class.isAssignableFrom(type) || type.getName().endsWith("SetFromMap");
        backingField = Reflection.field(type, overMap ? "m" : type.getName().endsWith("CheckedEntrySet") ? "s" : "c");
        mutexField = type.getName().contains("Synchronized") ? Reflection.field(type, "mutex") : null;
    }

    static boolean isWrapper(Class<?> type) {
        String name = type.getName();
        return name.startsWith("java.util.Collections$Unmodifiable")
                || name.startsWith("java.util.Collections$Synchronized")
                || name.startsWith("java.util.Collections$Checked")
                || name.endsWith("SetFromMap");
    }

    @Override
    public @Nullable Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        Object backing = backingField.get(live);
        if (backing instanceof Map && live instanceof Set) {
            if (!TypeNames.isJdk(backing.getClass())) {
                return direct.read(live, freezer);
            }
            backing = keysOf((Map<?, ?>) backing, live);
        }
        Object mutex = mutexField == null ? null : mutexField.get(live);
        if (wasHiddenInFormat1(backing)) {
            freezer.differsFromFormat1();
            if (freezer.isFormat1()) {
                FrozenObject asWrapper = (FrozenObject) direct.read(backing, freezer);
                asWrapper.leavesDataOut = backing instanceof List && !(live instanceof List);
                return asWrapper;
            }
        }
        return mutex == null ? freezer.visit(backing) : freezer.visitGuardedBy(mutex, backing);
    }

    /** The set has asked the map for its keys already. Asking a synchronized map again would take its lock. */
    private static Object keysOf(Map<?, ?> map, Object set) throws ReflectiveOperationException {
        Object keys = Reflection.get(set, "s");
        return keys != null ? keys : map.keySet();
    }

    /** Format 1 found the collection by serializing the view, which fails where another object is written for it. */
    private static boolean wasHiddenInFormat1(Object backing) {
        String name = backing.getClass().getName();
        return name.startsWith("java.util.ImmutableCollections$")
                || (name.startsWith("com.google.common.collect.")
                        && Reflection.hasMethod(backing.getClass(), "writeReplace"))
                || backing instanceof EnumSet;
    }
}
