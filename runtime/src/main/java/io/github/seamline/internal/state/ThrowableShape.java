package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exception: its own fields, message and causes, without the stack trace and its line numbers. */
final class ThrowableShape extends Shape {
    private static final int MOST_CAUSES = 100;

    private final String title;
    private final boolean hasPlainCause;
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
        hasPlainCause = base.getMethod("getCause").getDeclaringClass() == Throwable.class;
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
        String worded = messageOf(error);
        Throwable reason = causeOf(error);
        String portable = withoutJvmWording(worded, error, reason);
        if (!Objects.equals(worded, portable)) {
            freezer.differsFromFormat1();
        }
        parts[extra] = freezer.isFormat1() ? worded : portable;
        parts[extra + 1] = reason;
        Throwable[] suppressed = suppressedOf(error);
        parts[extra + 2] = suppressed.length == 0 ? null : suppressed;
        boolean lackingInFormat1 = details.read(live, parts, extra + 3, freezer.isFormat1());
        FrozenObject node = freezer.node(this, parts, live);
        if (lackingInFormat1) {
            freezer.differsFromFormat1();
            node.leavesDataOut = freezer.isFormat1();
        }
        return node;
    }

    private @Nullable String messageOf(Throwable error) throws ReflectiveOperationException {
        return message == null ? error.getMessage() : (String) message.call(error);
    }

    /** Reads the field where it can, since Throwable's own getCause is synchronized. */
    private @Nullable Throwable causeOf(Throwable error) throws ReflectiveOperationException {
        if (hasPlainCause) {
            return causeField(error);
        }
        return cause == null ? error.getCause() : (Throwable) cause.call(error);
    }

    @SuppressWarnings("ReferenceEquality") // Until it has a cause, a Throwable refers to itself.
    private static @Nullable Throwable causeField(Throwable error) throws ReflectiveOperationException {
        Throwable field = (Throwable) Reflection.field(Throwable.class, "cause").get(error);
        return field == error ? null : field;
    }

    private static Throwable[] suppressedOf(Throwable error) throws ReflectiveOperationException {
        List<?> all = (List<?>)
                Reflection.field(Throwable.class, "suppressedExceptions").get(error);
        return all == null ? new Throwable[0] : all.toArray(new Throwable[0]);
    }

    /**
     * Since Java 14 the JVM words the message of a NullPointerException itself, with the names of locals in it. This
     * returns the message that Java 8 would give, also for an exception that quotes the message of such a cause.
     */
    private static @Nullable String withoutJvmWording(@Nullable String text, Throwable error, @Nullable Throwable cause)
            throws ReflectiveOperationException {
        String portable = text;
        Throwable link = error;
        for (int depth = 0; link != null && portable != null && depth < MOST_CAUSES; depth++) {
            boolean byJvm = link.getClass() == NullPointerException.class
                    && Reflection.field(Throwable.class, "detailMessage").get(link) == null;
            String wording = byJvm ? link.getMessage() : null;
            if (wording != null) {
                portable = portable.equals(wording)
                        ? null
                        : portable.replace("NullPointerException: " + wording, "NullPointerException")
                                .replace(wording, "null");
            }
            link = depth == 0 ? cause : causeField(link);
        }
        return portable;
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
        Throwable copy = (Throwable) allocator.make(messageOf(original), causeOf(original));
        copy.setStackTrace(original.getStackTrace());
        for (Throwable suppressed : suppressedOf(original)) {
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
