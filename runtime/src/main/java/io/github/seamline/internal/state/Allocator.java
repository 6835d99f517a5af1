package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Makes objects without running the constructors of the program's classes. */
public final class Allocator {
    private final Class<?> type;
    private final Class<?> base;
    private final Class<?>[] parameters;
    private volatile @Nullable Constructor<?> constructor;

    /** Prepares to make objects of {@code type} on which only this constructor of its superclass has run. */
    public Allocator(Class<?> type, Class<?> base, Class<?>... parameters) {
        this.type = type;
        this.base = base;
        this.parameters = parameters;
    }

    public Object make(@Nullable Object... arguments) throws ReflectiveOperationException {
        if (base == Object.class) {
            // Object's constructor would register a finalizer, which could close what the original still uses.
            return Jdk.allocate(type);
        }
        Constructor<?> known = constructor;
        if (known == null) {
            known = base.getDeclaredConstructor(parameters);
            if (!type.equals(base)) {
                known = Jdk.superConstructor(type, known);
            }
            constructor = Jdk.accessible(known);
        }
        return known.newInstance(arguments);
    }
}
