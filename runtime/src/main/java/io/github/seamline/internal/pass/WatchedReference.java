package io.github.seamline.internal.pass;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedMember;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A method reference that inside code made, such as {@code dao::insert}. Its call is watched like a written one. */
final class WatchedReference extends CallbackProxy {
    private final Callee callee;
    private final @Nullable Object receiver;

    WatchedReference(Object function, Callee callee, @Nullable Object receiver) {
        super(function);
        this.callee = callee;
        this.receiver = receiver;
    }

    @Override
    protected @Nullable Object intercept(Object proxy, Method method, @Nullable Object[] given) throws Throwable {
        if (method.isDefault()) {
            // A method such as andThen must build on the proxy, or its calls would go unseen.
            return Jdk.superMethod(
                            method.getDeclaringClass(),
                            method.getDeclaringClass(),
                            method.getName(),
                            MethodType.methodType(method.getReturnType(), method.getParameterTypes()))
                    .bindTo(proxy)
                    .invokeWithArguments(given);
        }
        ThreadPasses thread = ThreadPasses.current();
        int first = callee.member.kind == WatchedMember.Kind.INSTANCE_CALL && receiver == null ? 1 : 0;
        Object target = first == 1 ? given[0] : receiver;
        MethodActivation run =
                thread.suspended > 0 || thread.initialising > 0 ? null : MethodActivation.ofReference(callee.member);
        if (run == null || !run.wants(callee.member, target)) {
            return proceed(method, given);
        }
        @Nullable Object[] arguments = Arrays.copyOfRange(given, first, given.length);
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = widened(arguments[i], callee.parameter(i));
        }
        Object result = run.call(callee.member, target, arguments);
        if (result != Activation.PROCEED) {
            return widened(result, method.getReturnType());
        }
        try {
            result = proceed(method, given);
        } catch (Throwable thrown) {
            run.fail(thrown);
            throw thrown;
        }
        run.returned(result);
        return result;
    }

    /** Converts a primitive as the JVM does between an interface and the method that it refers to. */
    private static @Nullable Object widened(@Nullable Object value, Class<?> type) {
        if (value == null || !type.isPrimitive() || type == void.class) {
            return value;
        }
        Object cell = Array.newInstance(type, 1);
        Array.set(cell, 0, value);
        return Array.get(cell, 0);
    }
}
