package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.Reflection;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A container of the JDK that has no constructor without parameters, or whose comparator is not in a field. */
final class FactoryContainerForm extends ObjectForm {
    private static final String UTIL = "java.util.";

    private final String simpleName;

    private FactoryContainerForm(Class<?> type, String... names) {
        super(ContainerForm.kindOf(type), type.getName(), names);
        simpleName = type.getName().substring(UTIL.length());
    }

    /** Returns the form of a class of the JDK, or null if it is none of these. */
    static @Nullable ObjectForm of(Class<?> type) {
        if (type == TreeSet.class || type == java.util.concurrent.ConcurrentSkipListSet.class) {
            return new FactoryContainerForm(type, "comparator");
        } else if (type == EnumMap.class || EnumSet.class.isAssignableFrom(type)) {
            return new FactoryContainerForm(type, type == EnumMap.class ? "keyType" : "elementType");
        } else if (type == ArrayBlockingQueue.class) {
            return new FactoryContainerForm(type, StoredObject.CAPACITY);
        } else if (type == ConcurrentHashMap.KeySetView.class) {
            return new FactoryContainerForm(type);
        }
        String fixed = "Arrays\\$ArrayList|Collections\\$(Empty|Singleton)(List|Set|Map)|ImmutableCollections\\$List.*";
        return type.getName().matches("java\\.util\\.(" + fixed + ")") ? new FactoryContainerForm(type) : null;
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        @Nullable Object[] fields = new Object[names.length];
        if (live instanceof SortedSet) {
            fields[0] = ((SortedSet<?>) live).comparator();
        } else if (live instanceof ArrayBlockingQueue) {
            fields[0] = ((Object[]) Objects.requireNonNull(Reflection.get(live, "items"))).length;
        } else if (names.length > 0) {
            fields[0] = Reflection.get(live, names[0]);
        }
        return ContainerForm.join(fields, ContainerForm.itemsOf(live));
    }

    @Override
    boolean createsFrom(int part) {
        return part < names.length || isImmutable();
    }

    @Override
    boolean isBuiltApartFromItsSource() {
        return simpleName.equals("Arrays$ArrayList") || simpleName.endsWith("KeySetView");
    }

    private boolean isImmutable() {
        return simpleName.contains("Collections$");
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        if (simpleName.endsWith("EnumSet")) {
            return EnumSet.class.getMethod("noneOf", Class.class).invoke(null, parts[0]);
        } else if (simpleName.endsWith("KeySetView")) {
            return ConcurrentHashMap.newKeySet();
        } else if (simpleName.endsWith("ArrayBlockingQueue")) {
            return new ArrayBlockingQueue<>((int) Objects.requireNonNull(parts[0], "its capacity is missing"));
        } else if (names.length > 0) {
            Class<?> parameter = simpleName.equals("EnumMap") ? Class.class : Comparator.class;
            return Class.forName(type).getConstructor(parameter).newInstance(parts[0]);
        } else if (simpleName.startsWith("Immutable")) {
            return immutableList(parts);
        } else if (!isImmutable()) {
            return Arrays.asList(new Object[parts.length]);
        } else if (kind == StoredKind.MAP) {
            return parts.length == 0 ? Collections.emptyMap() : Collections.singletonMap(parts[0], parts[1]);
        } else if (kind == StoredKind.SET) {
            return parts.length == 0 ? Collections.emptySet() : Collections.singleton(parts[0]);
        }
        return parts.length == 0 ? Collections.emptyList() : Collections.singletonList(parts[0]);
    }

    /** {@code Stream.toList} makes the same class as {@code List.of}, and allows nulls. */
    private static Object immutableList(@Nullable Object[] items) throws ReflectiveOperationException {
        return Arrays.asList(items).contains(null)
                ? Collections.unmodifiableList(Arrays.asList(items))
                : List.class.getMethod("of", Object[].class).invoke(null, (Object) items);
    }

    @Override
    void setItems(Object live, @Nullable Object[] parts) {
        if (!isImmutable()) {
            ContainerForm.replaceItems(live, parts, names.length);
        }
    }
}
