package io.github.seamline.internal.state;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Makes objects without running the program's constructors, through the jdk.unsupported module. */
final class Blanks {
    private final Class<?> type;
    private final Class<?> base;
    private final Class<?>[] parameters;
    private volatile @Nullable Constructor<?> constructor;

    /** Prepares to make objects of {@code type} on which only this constructor of its superclass has run. */
    Blanks(Class<?> type, Class<?> base, Class<?>... parameters) {
        this.type = type;
        this.base = base;
        this.parameters = parameters;
    }

    Object make(@Nullable Object... arguments) throws ReflectiveOperationException {
        if (base == Object.class) {
            // Object's constructor would register a finalizer, which could close what the original still uses.
            return Allocator.ALLOCATE.invoke(Allocator.UNSAFE, type);
        }
        Constructor<?> known = constructor;
        if (known == null) {
            known = base.getDeclaredConstructor(parameters);
            if (!type.equals(base)) {
                Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
                known = (Constructor<?>) factory.getMethod(
                                "newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, known);
            }
            constructor = known;
        }
        return known.newInstance(arguments);
    }

    private static final class Allocator {
        static final Object UNSAFE;
        static final Method ALLOCATE;

        static {
            try {
                Class<?> unsafe = Class.forName("sun.misc.Unsafe");
                Field instance = unsafe.getDeclaredField("theUnsafe");
                instance.setAccessible(true);
                UNSAFE = instance.get(null);
                ALLOCATE = unsafe.getMethod("allocateInstance", Class.class);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the module jdk.unsupported is missing", e);
            }
        }
    }
}
