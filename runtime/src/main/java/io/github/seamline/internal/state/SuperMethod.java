package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** A method of a JDK class, called as {@code super} would call it, so that no override of the program runs. */
public final class SuperMethod {
    private final MethodHandle handle;

    public SuperMethod(Class<?> type, Class<?> base, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        Class<?> first = type;
        while (!first.getSuperclass().equals(base)) {
            first = first.getSuperclass();
        }
        MethodType signature =
                MethodType.methodType(base.getMethod(name, parameters).getReturnType(), parameters);
        MethodHandle special = Jdk.superMethod(first, base, name, signature);
        handle = special.asType(special.type().generic()).asSpreader(Object[].class, parameters.length + 1);
    }

    /** Calls the method on the first argument. */
    public @Nullable Object call(@Nullable Object... arguments) throws InvocationTargetException {
        try {
            return (Object) handle.invokeExact(arguments);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new InvocationTargetException(e);
        }
    }
}
