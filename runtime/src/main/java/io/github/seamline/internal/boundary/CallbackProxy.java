package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.spi.Watcher;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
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
        return behind(object) != null;
    }

    /** Returns what a proxy calls, or null if the object is no such proxy. */
    public static @Nullable CallbackProxy behind(@Nullable Object object) {
        Object handler = object == null ? null : Forwarders.handlerOf(object);
        return handler instanceof CallbackProxy ? (CallbackProxy) handler : null;
    }

    /** Returns the object to hand on in a lambda's place. */
    public Object proxy(Watcher watcher) {
        return Forwarders.make(Arrays.asList(function.getClass().getInterfaces()), this, watcher);
    }

    /** Returns an object to hand on that has only one interface. */
    public Object proxy(Class<?> type, Watcher watcher) {
        return Forwarders.make(Collections.singletonList(type), this, watcher);
    }

    @Override
    public final @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
            throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        Class<?> owner = method.getDeclaringClass();
        if (method.isDefault()) {
            // A method such as andThen must build on the proxy, or its calls would go unseen.
            MethodType signature = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            return Jdk.superMethod(owner, owner, method.getName(), signature)
                    .asFixedArity()
                    .bindTo(proxy)
                    .invokeWithArguments(arguments);
        } else if (owner != Object.class) {
            return intercept(proxy, method, arguments);
        }
        CallbackProxy comparedWith = arguments.length == 1 ? behind(arguments[0]) : null;
        return proceed(method, comparedWith == null ? arguments : new Object[] {comparedWith.function});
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

    /** Converts a primitive as the JVM does between an interface and the method that it refers to. */
    protected static @Nullable Object widened(@Nullable Object value, Class<?> type) {
        if (value == null || !type.isPrimitive() || type == void.class) {
            return value;
        }
        Object cell = Array.newInstance(type, 1);
        Array.set(cell, 0, value);
        return Array.get(cell, 0);
    }
}
