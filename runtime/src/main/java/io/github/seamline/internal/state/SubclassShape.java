package io.github.seamline.internal.state;

import java.util.Date;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A program's subclass of a JDK class that has private data. That data is the part named "super". */
final class SubclassShape extends Shape {
    private final String title;
    private final Class<?> base;
    private final Allocator allocator;
    private final @Nullable SuperMethod getter;
    private final @Nullable SuperMethod setter;

    SubclassShape(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        super(FieldLayout.of(type, base).plus("super"));
        this.title = "new " + TypeNames.of(type);
        this.base = base;
        this.allocator = new Allocator(type, base);
        if (base == Date.class) {
            getter = new SuperMethod(type, base, "getTime");
            setter = new SuperMethod(type, base, "setTime", long.class);
        } else if (base == AtomicInteger.class || base == AtomicLong.class || base == AtomicReference.class) {
            getter = new SuperMethod(type, base, "get");
            setter = new SuperMethod(type, base, "set", base.getMethod("get").getReturnType());
        } else {
            getter = base.getName().equals("java.util.EventObject") ? new SuperMethod(type, base, "getSource") : null;
            setter = null;
        }
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        @Nullable Object[] parts = layout().read(live, 0);
        parts[parts.length - 1] = getter != null
                ? getter.call(live)
                : OpaqueShape.unreadable(base).read(live, freezer);
        return freezer.node(this, parts, live);
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    boolean sharesMutableOriginal() {
        return setter == null;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return setter == null ? node.state() : allocator.make();
    }

    @Override
    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (setter != null) {
            super.fill(copy, node, parts);
            setter.call(copy, parts[parts.length - 1]);
        }
    }
}
