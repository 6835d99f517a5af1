package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** An exception: its own fields, message and causes, without the stack trace and its line numbers. */
final class ThrowableShape extends Shape {
    private final String title;
    private final @Nullable SuperMethod message;
    private final @Nullable SuperMethod cause;
    private final ThrowableDetails details;

    /** Null where the original serves: it has no field of the program's, or the JDK class has more than a message. */
    private final @Nullable Allocator allocator;

    ThrowableShape(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        this(type, base, new ThrowableDetails(type, base));
    }

    private ThrowableShape(Class<?> type, Class<?> base, ThrowableDetails details) throws ReflectiveOperationException {
        super(FieldLayout.of(type, base).plus("message", "cause", "suppressed").plus(details.names()));
        this.details = details;
        title = "new " + TypeNames.of(type);
        message = type.equals(base) ? null : new SuperMethod(type, base, "getMessage");
        cause = type.equals(base) ? null : new SuperMethod(type, base, "getCause");
        boolean copied = layout().fieldCount() > 0 && addsNoField(base);
        allocator = copied ? new Allocator(type, Throwable.class, String.class, Throwable.class) : null;
    }

    private static boolean addsNoField(Class<?> base) {
        for (Class<?> owner = base; owner != Throwable.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        Throwable error = (Throwable) live;
        @Nullable Object[] parts = layout().read(live, 0);
        int extra = layout().fieldCount();
        parts[extra] = message == null ? error.getMessage() : message.call(live);
        parts[extra + 1] = cause == null ? error.getCause() : cause.call(live);
        Throwable[] suppressed = error.getSuppressed();
        parts[extra + 2] = suppressed.length == 0 ? null : suppressed;
        details.read(live, parts, extra + 3);
        return freezer.node(this, parts, live);
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        Throwable original = (Throwable) node.state();
        if (allocator == null || cause == null) {
            return original;
        }
        Throwable copy = (Throwable) allocator.make(node.parts[layout().fieldCount()], cause.call(original));
        copy.setStackTrace(original.getStackTrace());
        for (Throwable suppressed : original.getSuppressed()) {
            copy.addSuppressed(suppressed);
        }
        return copy;
    }

    @Override
    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (allocator != null) {
            super.fill(copy, node, parts);
        }
    }
}
