package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedMember;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A method reference that inside code made, such as {@code dao::insert}, or a collaborator that it hands to the JDK as
 * a function. The JDK's call of it is watched like a written one.
 */
final class WatchedReference extends CallbackProxy {
    private final Callee callee;
    private final @Nullable Object receiver;

    WatchedReference(Object function, Callee callee, @Nullable Object receiver) {
        super(function);
        this.callee = callee;
        this.receiver = receiver;
    }

    /** Puts a proxy in the place of each collaborator that a method such as {@code Stream.filter} is going to call. */
    static void wrapCollaborators(Pass pass, Callee callee, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            Callee function =
                    argument != null && pass.isCollaborator(argument) ? callee.functionAt(i, Passes.started()) : null;
            // A sorted container keeps its comparator, and may be serialised with it.
            if (argument != null && function != null && !(callee.creates() && argument instanceof Serializable)) {
                arguments[i] =
                        new WatchedReference(argument, function, argument).proxy(callee.parameter(i), Passes.started());
            }
        }
    }

    @Override
    protected @Nullable Object intercept(Object proxy, Method method, @Nullable Object[] given) throws Throwable {
        ThreadPasses thread = ThreadPasses.current();
        int first = callee.member.kind == WatchedMember.MemberKind.INSTANCE_CALL && receiver == null ? 1 : 0;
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
}
