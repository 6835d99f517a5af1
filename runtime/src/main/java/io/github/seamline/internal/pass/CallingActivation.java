package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.ReflectiveCall;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedMember;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a method's run that hands each call it makes to the passes whose boundary that call crosses. */
abstract class CallingActivation implements Activation {
    static final List<Pass> NONE = Collections.emptyList();

    final ThreadPasses thread;

    /** The passes for which the method is inside code. */
    final List<Pass> passes;

    /** Those for which it is in a call. */
    private List<Pass> calling = NONE;

    /** Whether the call that is under way is made by reflection, which wraps what it throws. */
    private boolean reflecting;

    CallingActivation(ThreadPasses thread) {
        this.thread = thread;
        this.passes = thread.inside();
    }

    @Override
    public boolean wants(WatchedMember site, @Nullable Object target) {
        Callee callee = Callee.of(site, Passes.started());
        boolean wanted = false;
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            wanted |= pass.isInside()
                    && (callee.reflects
                            || pass.crossingOf(callee, target) != Boundary.Crossing.INSIDE
                            || callee.callsFunctions);
        }
        return wanted;
    }

    @Override
    public @Nullable Object call(WatchedMember site, @Nullable Object target, @Nullable Object[] arguments)
            throws Throwable {
        Callee callee = Callee.of(site, Passes.started());
        if (callee.reflects && target != null) {
            return callByReflection(callee, (Executable) target, arguments);
        }
        reflecting = false;
        Boundary.Crossing[] crossings = new Boundary.Crossing[passes.size()];
        for (int i = 0; i < crossings.length; i++) {
            Pass pass = passes.get(i);
            crossings[i] = pass.isInside() ? pass.crossingOf(callee, target, arguments) : Boundary.Crossing.INSIDE;
            if (crossings[i] == Boundary.Crossing.OUTSIDE && !thread.isReplaying()) {
                LambdaCallback.wrapAll(thread, pass, callee, arguments);
            }
        }
        for (int i = 0; i < crossings.length; i++) {
            if (crossings[i] != Boundary.Crossing.INSIDE) {
                Object answer = passes.get(i).startCall(callee, target, arguments, crossings[i]);
                if (answer != PROCEED) {
                    return answer;
                }
                calling = plus(calling, passes.get(i));
            }
        }
        for (int i = 0; i < crossings.length && callee.callsFunctions && calling.isEmpty(); i++) {
            WatchedReference.wrapCollaborators(passes.get(i), callee, arguments);
        }
        return PROCEED;
    }

    private @Nullable Object callByReflection(Callee site, Executable callee, @Nullable Object[] given)
            throws InvocationTargetException {
        ReflectiveCall call = ReflectiveCall.behind(site, callee, given);
        if (call == null || !wants(call.member, call.target)) {
            return PROCEED;
        }
        try {
            Object answer = call(call.member, call.target, call.arguments);
            // A lambda among the arguments may have been replaced by its proxy.
            given[given.length - 1] = call.arguments;
            reflecting = !calling.isEmpty();
            return answer;
        } catch (Throwable answer) {
            throw new InvocationTargetException(answer);
        }
    }

    @Override
    public void returned(@Nullable Object result) {
        List<Pass> called = calling;
        reflecting = false;
        calling = NONE;
        for (int i = 0; i < called.size(); i++) {
            called.get(i).endCall(result, null);
        }
    }

    /** A call that a constructor made may still be open too, since a constructor has no handler of Seamline's. */
    final void endCalls(@Nullable Object result, Throwable thrown) {
        boolean wrapped = reflecting && thrown instanceof InvocationTargetException;
        reflecting = false;
        for (Pass pass : passes) {
            if (calling.contains(pass) || !pass.isInside()) {
                pass.endCall(result, wrapped ? thrown.getCause() : thrown);
            }
        }
        calling = NONE;
    }

    @Override
    public Object reference(WatchedMember site, Object function, @Nullable Object receiver) {
        Callee callee = Callee.of(site, Passes.started());
        boolean unbound = site.kind == WatchedMember.MemberKind.INSTANCE_CALL && receiver == null;
        boolean mayCross = unbound ? !passes.isEmpty() : wants(site, receiver);
        return mayCross ? new WatchedReference(function, callee, receiver).proxy(Passes.started()) : function;
    }

    @SuppressWarnings("MixedMutabilityReturnType") // No caller changes the list.
    static <T> List<T> plus(List<T> list, T more) {
        if (list.isEmpty()) {
            return Collections.singletonList(more);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(more);
        return longer;
    }
}
