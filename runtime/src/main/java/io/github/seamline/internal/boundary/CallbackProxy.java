package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in front of a lambda or method reference, whose class cannot be woven, so that calls of it are seen. It holds
 * no pass, since outside code may keep it for good.
 */
public abstract class CallbackProxy implements InvocationHandler {
    protected final Object function;

    protected CallbackProxy(Object function) {
        this.function = function;
    }

    public static boolean isProxy(@Nullable Object object) {
        return object instanceof Proxy && Proxy.getInvocationHandler(object) instanceof CallbackProxy;
    }

    /** Returns the object to hand on in the function's place. */
    public Object proxy() {
        Class<?> type = function.getClass();
        return Proxy.newProxyInstance(type.getClassLoader(), type.getInterfaces(), this);
    }

    @Override
    public final @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
            throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() != Object.class) {
            return intercept(proxy, method, arguments);
        }
        if (arguments.length == 1 && isProxy(arguments[0])) {
            arguments[0] = ((CallbackProxy) Proxy.getInvocationHandler(arguments[0])).function;
        }
        return proceed(method, arguments);
    }

    protected abstract @Nullable Object intercept(Object proxy, Method method, @Nullable Object[] arguments)
            throws Throwable;

    protected final @Nullable Object proceed(Method method, @Nullable Object[] arguments) throws Throwable {
        try {
            return Jdk.accessible(method).invoke(function, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
