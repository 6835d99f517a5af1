package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.inject.InjectionObserver;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Variable;
import io.github.seamline.internal.spi.WatchedMember;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits injections into the passes that they fire in. An outside call that an injection answers is never made, so watched
 * code does not report it; here it is recorded with that answer, or compared with the recording. Any other injection that
 * changes inside code is named in the recording, since a replay needs it too.
 */
final class InjectionsInPasses implements InjectionObserver {
    @Override
    public void around(
            Supplier<String> injection, boolean givesOutcome, JoinPoint joinPoint, Arrival arrival, Runnable action) {
        ThreadPasses thread = ThreadPasses.current();
        boolean inPass = !thread.open.isEmpty() && thread.suspended == 0 && thread.initialising == 0;
        List<Pass> inside = inPass ? thread.inside() : Collections.emptyList();
        WatchedMember site =
                givesOutcome && !inside.isEmpty() && Passes.started().isInProject(arrival.declaringClass())
                        ? joinPoint.callAhead(arrival.declaringClass())
                        : null;
        if (site == null) {
            inside.forEach(pass -> note(pass, injection));
            action.run();
            return;
        }
        Callee callee = Callee.of(site, Passes.started());
        @Nullable Object[] arguments = new Object[callee.parameters().length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = arrival.get(i);
        }
        MethodActivation run = MethodActivation.ofReference(site);
        open(run, site, arrival.target(), arguments);
        for (Pass pass : inside) {
            if (pass.isInside() && !callee.isLogging()) {
                note(pass, injection);
            }
        }
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            run.fail(e);
            throw e;
        }
        Throwable thrown = (Throwable) valueOf(Variable.THROWN, joinPoint, arrival);
        if (thrown != null) {
            run.fail(thrown);
        } else {
            run.returned(valueOf(Variable.RESULT, joinPoint, arrival));
        }
    }

    /** A replay repeats the recorded call here, with its callbacks, which are code under test like any other. */
    private static void open(
            MethodActivation run, WatchedMember site, @Nullable Object target, @Nullable Object[] arguments) {
        ThreadState.current().dispatching = false;
        try {
            run.call(site, target, arguments);
        } catch (Throwable ignored) {
            // The injection's outcome replaces a recorded exception, and a replay keeps its difference itself.
        } finally {
            ThreadState.current().dispatching = true;
        }
    }

    private static @Nullable Object valueOf(String name, JoinPoint joinPoint, Arrival arrival) {
        List<Variable> variables = joinPoint.variables();
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).name.equals(name) && arrival.has(i)) {
                return arrival.get(i);
            }
        }
        return null;
    }

    private static void note(Pass pass, Supplier<String> injection) {
        pass.note(injection.get() + " changed what inside code did, so a replay needs that injection too");
    }
}
