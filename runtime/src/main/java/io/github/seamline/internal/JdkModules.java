package io.github.seamline.internal;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The module system, which Java 8 does not have. */
final class JdkModules {
    static final boolean EXIST =
            !System.getProperty("java.specification.version", "").startsWith("1.");

    /** Asking by reflection is slow, and the name is needed for nearly every object that is read or built. */
    private static final ClassValue<Optional<String>> NAMES = new ClassValue<Optional<String>>() {
        @Override
        protected Optional<String> computeValue(Class<?> type) {
            return Optional.ofNullable((String) call(of(type), "getName"));
        }
    };

    private JdkModules() {}

    /** Returns the module of a class. There must be modules. */
    static Object of(Class<?> type) {
        return Objects.requireNonNull(call(type, "getModule"));
    }

    /** Returns the name of a class's module, or null if it is on the class path or this is Java 8. */
    static @Nullable String nameOf(Class<?> type) {
        return EXIST ? NAMES.get(type).orElse(null) : null;
    }

    private static @Nullable Object call(Object target, String getter) {
        try {
            return target.getClass().getMethod(getter).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JDK has no usable " + getter, e);
        }
    }
}
