package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.Reflection;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** A set from {@code Collections.newSetFromMap}. The class of its map decides which items are equal, and what a loop may change. */
final class MapBackedSetForm extends ObjectForm {
    static final String CLASS_NAME = "java.util.Collections$SetFromMap";
    static final String MAP_TYPE = "mapType";

    /** Any other map is built as a {@code LinkedHashMap}, which keeps the recorded order whatever its keys are. */
    private static final List<Class<?>> BUILT_AS_THEY_ARE =
            Arrays.asList(ConcurrentHashMap.class, IdentityHashMap.class);

    private static final List<Class<?>> SORTED = Arrays.asList(TreeMap.class, ConcurrentSkipListMap.class);

    MapBackedSetForm() {
        super(StoredKind.SET, CLASS_NAME, "comparator", MAP_TYPE);
    }

    static Object mapOf(Object set) {
        try {
            return Objects.requireNonNull(Reflection.get(set, "m"));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read a " + CLASS_NAME, e);
        }
    }

    @Override
    ObjectForm forObject(Object live) throws ReflectiveOperationException {
        return SubstitutedContainerForm.leadsOutOfJdk(live) ? ObjectForms.opaque(live.getClass()) : this;
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        Object map = mapOf(live);
        @Nullable
        Object[] fields = {map instanceof SortedMap ? ((SortedMap<?, ?>) map).comparator() : null, map.getClass()};
        return ContainerForm.join(fields, ContainerForm.itemsOf(live));
    }

    @Override
    boolean createsFrom(int part) {
        return part < names.length;
    }

    @Override
    @SuppressWarnings("unchecked")
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        Class<?> mapType = parts[1] instanceof Class ? (Class<?>) parts[1] : LinkedHashMap.class;
        Object map = SORTED.contains(mapType)
                ? mapType.getConstructor(Comparator.class).newInstance(parts[0])
                : (BUILT_AS_THEY_ARE.contains(mapType) ? mapType : LinkedHashMap.class)
                        .getConstructor()
                        .newInstance();
        return Collections.newSetFromMap((Map<Object, Boolean>) map);
    }

    @Override
    void setItems(Object live, @Nullable Object[] parts) {
        ContainerForm.replaceItems(live, parts, names.length);
    }
}
