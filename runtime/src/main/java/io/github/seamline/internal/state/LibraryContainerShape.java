package io.github.seamline.internal.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A library's container that is known to be safe to iterate. It is shown by its items, since its fields are hash tables
 * and caches, and copied by its fields.
 */
final class LibraryContainerShape extends Shape {
    private static final List<String> KNOWN = Arrays.asList(
            "org.springframework.util.LinkedCaseInsensitiveMap",
            "org.springframework.util.MultiValueMapAdapter",
            "com.google.common.collect.ImmutableCollection",
            "com.google.common.collect.ImmutableMap",
            "com.google.gson.internal.LinkedTreeMap",
            "org.apache.commons.collections.map.AbstractHashedMap",
            "org.apache.commons.collections4.map.AbstractHashedMap");

    private final String word;
    private final Allocator allocator;

    LibraryContainerShape(Class<?> type, Class<?> base) {
        super(FieldLayout.of(type, base).allHidden());
        word = Contents.word(type, List.class.isAssignableFrom(type));
        allocator = new Allocator(type, Object.class);
    }

    static boolean covers(Set<String> supertypes) {
        return !Collections.disjoint(KNOWN, supertypes);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        return freezer.node(this, Contents.after(layout(), live, Contents.of(live, freezer)), null);
    }

    @Override
    public Items items() {
        return Contents.items(word);
    }

    @Override
    String title(FrozenObject node) {
        return word;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return allocator.make();
    }
}
