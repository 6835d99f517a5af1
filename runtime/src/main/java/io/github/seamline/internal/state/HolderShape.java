package io.github.seamline.internal.state;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A JDK class that holds a value or two of any type: an optional, a reference, a map's entry. */
final class HolderShape extends Shape {
    private final Class<?> kind;

    private HolderShape(Class<?> kind, String... names) {
        super(FieldLayout.named(names));
        this.kind = kind;
    }

    static @Nullable HolderShape of(Class<?> type) {
        if (Map.Entry.class.isAssignableFrom(type)) {
            return new HolderShape(Map.Entry.class, "key", "value");
        }
        boolean holder = type == Optional.class
                || type == OptionalInt.class
                || type == OptionalLong.class
                || type == OptionalDouble.class
                || type == AtomicReference.class
                || type == WeakReference.class
                || type == SoftReference.class;
        return holder ? new HolderShape(type, "value") : null;
    }

    /** Returns whether a class is that of the weak references in a copy, which are shown like the originals. */
    static boolean isCopiedWeakReference(Class<?> type) {
        return type == UnclearedReference.class;
    }

    @Override
    public Object read(Object live, Freezer freezer) {
        @Nullable Object[] parts = new Object[firstItem()];
        if (live instanceof Map.Entry) {
            parts[0] = ((Map.Entry<?, ?>) live).getKey();
            parts[1] = ((Map.Entry<?, ?>) live).getValue();
        } else if (live instanceof Optional) {
            parts[0] = ((Optional<?>) live).orElse(null);
        } else if (live instanceof AtomicReference) {
            parts[0] = ((AtomicReference<?>) live).get();
        } else if (live instanceof Reference) {
            parts[0] = ((Reference<?>) live).get();
        } else if (live instanceof OptionalInt) {
            ((OptionalInt) live).ifPresent(value -> parts[0] = value);
        } else if (live instanceof OptionalLong) {
            ((OptionalLong) live).ifPresent(value -> parts[0] = value);
        } else {
            ((OptionalDouble) live).ifPresent(value -> parts[0] = value);
        }
        return freezer.node(this, parts, live);
    }

    @Override
    String title(FrozenObject node) {
        return kind.getSimpleName();
    }

    @Override
    boolean isBuiltFromParts() {
        return kind != AtomicReference.class;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) {
        if (kind == AtomicReference.class) {
            return new AtomicReference<>();
        } else if (kind == Optional.class) {
            return Optional.ofNullable(parts[0]);
        } else if (kind == WeakReference.class) {
            return new UnclearedReference(parts[0]);
        } else if (kind == SoftReference.class) {
            return new SoftReference<>(parts[0]);
        } else if (node.state instanceof AbstractMap.SimpleImmutableEntry) {
            return new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]);
        }
        return kind == Map.Entry.class ? new AbstractMap.SimpleEntry<>(parts[0], parts[1]) : node.state();
    }

    @Override
    @SuppressWarnings("unchecked")
    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) {
        if (kind == AtomicReference.class) {
            ((AtomicReference<@Nullable Object>) copy).set(parts[0]);
        }
    }

    /**
     * A weak reference that is never cleared. Nothing else refers to the copied referent, so it would be collected at
     * once.
     */
    private static final class UnclearedReference extends WeakReference<@Nullable Object> {
        private final @Nullable Object referent;

        UnclearedReference(@Nullable Object referent) {
            super(referent);
            this.referent = referent;
        }

        @Override
        public @Nullable Object get() {
            return referent;
        }
    }
}
