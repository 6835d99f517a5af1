package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/** An object whose fields are all of its data. */
final class ObjectShape extends Shape {
    private final String title;
    private final Allocator allocator;

    ObjectShape(Class<?> type, Class<?> base) {
        super(FieldLayout.of(type, base));
        title = "new " + TypeNames.of(type);
        allocator = new Allocator(type, ObjectReaders.hasFields(base, false) ? base : Object.class);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws IllegalAccessException {
        return freezer.node(this, layout().read(live, 0), null);
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return allocator.make();
    }
}
