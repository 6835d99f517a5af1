package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.state.TypeNames;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lambda that inside code has handed to outside code. A call of it is a callback. */
final class LambdaCallback extends CallbackProxy {

    private LambdaCallback(Object function) {
        super(function);
    }

    /** Puts a proxy in the place of each lambda among the arguments of an outside call. */
    static void wrapAll(ThreadPasses thread, Pass pass, Callee callee, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            if (argument != null
                    && callee.parameter(i).isInterface()
                    && needsProxy(argument)
                    && !pass.isCollaborator(argument)
                    && !isListener(callee, argument, pass)) {
                IdentityHashMap<Object, Object> proxies =
                        thread.proxies == null ? new IdentityHashMap<>() : thread.proxies;
                thread.proxies = proxies;
                arguments[i] =
                        proxies.computeIfAbsent(argument, lambda -> new LambdaCallback(lambda).proxy(Passes.started()));
            }
        }
    }

    /**
     * A listener that the subject keeps may be removed again after the pass, when there is no proxy. So outside code has
     * to get the lambda itself.
     */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isListener(Callee callee, Object lambda, Pass pass) {
        return callee.registers
                && pass.subject != null
                && Arrays.stream(ObjectParts.partsOfData(pass.subject)).anyMatch(held -> held == lambda);
    }

    /** A serializable lambda is left alone: libraries look into it to learn which method it names. */
    private static boolean needsProxy(Object argument) {
        CallbackProxy handler = behind(argument);
        return handler != null
                ? !(handler instanceof LambdaCallback)
                : TypeNames.isLambda(argument.getClass()) && !(argument instanceof Serializable);
    }

    @Override
    protected @Nullable Object intercept(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        ThreadPasses thread = ThreadPasses.current();
        List<Pass> calledBack = new ArrayList<>(1);
        for (Pass pass : thread.open) {
            if (thread.suspended == 0 && !pass.isInside() && pass.isCallback(proxy, method.getName())) {
                pass.startCallback(
                        proxy,
                        MethodName.of(method.getDeclaringClass(), method),
                        method.getParameterTypes(),
                        arguments);
                calledBack.add(pass);
            }
        }
        Object result = null;
        Throwable thrown = null;
        try {
            result = proceed(method, arguments);
            return result;
        } catch (Throwable e) {
            thrown = e;
            throw e;
        } finally {
            for (Pass pass : calledBack) {
                pass.endCallback(method.getReturnType() != void.class, result, thrown);
            }
        }
    }
}
