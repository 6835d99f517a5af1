package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shows the containers of Guava, Commons Collections and Spring by their items, and the other values of the first two
 * by their fields without the caches. {@link ContainerStructure} tells whether a container is safe to iterate.
 */
final class LibraryContainers {
    private static final String GUAVA = "com.google.common.collect.";
    private static final String COMMONS = "org.apache.commons.collections4.";
    private static final String REFERENCE_MAP = "org.springframework.util.ConcurrentReferenceHashMap";

    private static final Set<String> ITERATING_METHODS = new HashSet<>(Arrays.asList(
            "iterator",
            "toArray",
            "forEach",
            "size",
            "entrySet",
            "asMap",
            "rowMap",
            "uniqueSet",
            "getCount",
            "delegate",
            "decorated"));

    private LibraryContainers() {}

    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        Class<?> library = type;
        while (library != null && !ContainerStructure.isOfLibrary(library)) {
            library = library.getSuperclass();
        }
        if (library == null || Throwable.class.isAssignableFrom(type)) {
            return null;
        }
        Viewer items = itemViewer(type, supertypes);
        ObjectReader general = ObjectReaders.of(type);
        boolean plainItems = general instanceof LibraryContainerShape && !supertypes.contains(GUAVA + "Multiset");
        if (plainItems
                ? type.equals(library)
                : !(general instanceof ObjectShape || general instanceof LibraryContainerShape)) {
            return null;
        }
        FieldLayout all = FieldLayout.of(type, TypeNames.jdkBase(type));
        if (items == null && !Iterable.class.isAssignableFrom(type) && !hasCache(all) && !isSingleton(type)) {
            return null;
        }
        FieldLayout own = FieldLayout.of(type, library);
        // Iterating a BeanMap would call the getters of its bean.
        boolean iterable = items != null
                && !library.getSimpleName().equals("BeanMap")
                && (plainItems || !overridesIteration(type, library));
        Viewer viewer = live -> {
            ContainerStructure structure = new ContainerStructure(live);
            if (structure.computesItems() && (items != null || live instanceof Iterable)) {
                throw new UnreadableException("it computes its items with a function, which a capture does not run");
            }
            if (items == null || !iterable || structure.wrapsUnknownContainer()) {
                return new View("new " + TypeNames.of(type))
                        .fields(all, live, (field, value) -> !ContainerStructure.isCache(field));
            }
            return structure.read(() -> items.of(live)).fields(own, live, (field, value) -> true);
        };
        if (library.getName().equals(REFERENCE_MAP)) {
            return type.equals(library)
                    ? ViewReader.refilled(live -> type.getConstructor().newInstance(), viewer)
                    : ViewReader.uncopied(viewer);
        }
        return isSingleton(type) ? ViewReader.original(viewer) : ViewReader.byFields(type, viewer);
    }

    /** Returns the reader for a container or entry of a library that only ever wraps its own data, else null. */
    static @Nullable ObjectReader ofPlain(Class<?> type) {
        String name = type.getName();
        boolean known = name.startsWith("com.google.protobuf.")
                || name.startsWith("com.google.gson.internal.")
                || name.equals("org.apache.commons.collections.MultiHashMap");
        Viewer items = known ? itemViewer(type, Collections.emptySet()) : null;
        ObjectReader general = ObjectReaders.of(type);
        return items == null || general instanceof LibraryContainerShape ? null : ViewReader.copiedBy(general, items);
    }

    private static boolean hasCache(FieldLayout layout) {
        return IntStream.range(0, layout.fieldCount()).mapToObj(layout::field).anyMatch(ContainerStructure::isCache);
    }

    /** The libraries recognise such objects, like the open end of a range, by identity, so they must not be copied. */
    private static boolean isSingleton(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (field.getName().equals("INSTANCE") && ContainerStructure.isOfLibrary(type)) {
                return Arrays.stream(type.getDeclaredConstructors())
                        .allMatch(constructor -> constructor.isSynthetic() || constructor.getParameterCount() == 0);
            }
        }
        return false;
    }

    /** Returns whether iterating would run a method of the program's subclass. */
    private static boolean overridesIteration(Class<?> type, Class<?> library) {
        for (Class<?> owner = type; !owner.equals(library); owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                if (ITERATING_METHODS.contains(method.getName())) {
                    return true;
                }
            }
        }
        return !type.equals(library) && Modifier.isAbstract(library.getModifiers());
    }

    private static @Nullable Viewer itemViewer(Class<?> type, Set<String> supertypes) {
        if (supertypes.contains(GUAVA + "Multimap") || supertypes.contains(COMMONS + "MultiValuedMap")) {
            return live -> nested("map Multimap", Reflection.require(live, "asMap"));
        } else if (supertypes.contains(GUAVA + "Table")) {
            return live -> nested("map Table", Reflection.require(live, "rowMap"));
        } else if (supertypes.contains(GUAVA + "Multiset") || supertypes.contains(COMMONS + "MultiSet")) {
            return LibraryContainers::multiset;
        } else if (supertypes.contains(COMMONS + "Bag") || supertypes.contains("org.apache.commons.collections.Bag")) {
            return LibraryContainers::bag;
        } else if (supertypes.contains(GUAVA + "RangeSet")) {
            return live -> View.container("set RangeSet", Contents.itemsOf(Reflection.require(live, "asRanges")));
        } else if (supertypes.contains(GUAVA + "RangeMap")) {
            return live -> View.container("map RangeMap", Contents.itemsOf(Reflection.require(live, "asMapOfRanges")));
        } else if (Map.Entry.class.isAssignableFrom(type)) {
            return live -> new View("Entry")
                    .with("key", ((Map.Entry<?, ?>) live).getKey())
                    .with("value", ((Map.Entry<?, ?>) live).getValue());
        }
        return Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type)
                ? LibraryContainers::plain
                : null;
    }

    private static View plain(Object container) throws ReflectiveOperationException {
        String name = container.getClass().getSimpleName();
        boolean heap = name.contains("Priority") || name.contains("Heap");
        boolean ordered = container instanceof Queue
                || name.endsWith("Buffer")
                || ContainerStructure.isOrDecoratesList(container);
        return View.container(Contents.word(container.getClass(), ordered && !heap), Contents.itemsOf(container));
    }

    /** Shows a map whose values are containers that the library makes on the fly. */
    private static View nested(String title, Object map) throws ReflectiveOperationException {
        @Nullable Object[] entries = Contents.itemsOf(map);
        for (int value = 1; value < entries.length; value += 2) {
            entries[value] = plain(Objects.requireNonNull(entries[value]));
        }
        return View.container(title, entries);
    }

    private static View multiset(Object multiset) throws ReflectiveOperationException {
        List<@Nullable Object> counts = new ArrayList<>();
        for (Object entry : (Set<?>) Reflection.require(multiset, "entrySet")) {
            counts.add(Reflection.call(entry, "getElement"));
            counts.add(Reflection.call(entry, "getCount"));
        }
        return View.container("map Multiset", counts.toArray());
    }

    /** Asking for an element's count would call its hashCode. The iterator gives the copies of each one in a row. */
    @SuppressWarnings("ReferenceEquality")
    private static View bag(Object bag) {
        List<@Nullable Object> counts = new ArrayList<>();
        int count = 0;
        for (Object element : (Collection<?>) bag) {
            if (count == 0 || counts.get(counts.size() - 2) != element) {
                counts.addAll(Arrays.asList(element, 0));
                count = 0;
            }
            counts.set(counts.size() - 1, ++count);
        }
        return View.container("map Multiset", counts.toArray());
    }
}
