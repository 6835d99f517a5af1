package io.github.seamline.internal.junit;

import io.github.seamline.internal.lifecycle.MethodResult;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.opentest4j.TestAbortedException;

/** Reads how a method ended under Jupiter from what it threw, and throws Seamline's failure. */
final class JupiterResults {
    private JupiterResults() {}

    static MethodResult read(@Nullable Throwable thrown) {
        if (thrown == null) {
            return MethodResult.PASSED;
        }
        return isAbort(thrown) ? MethodResult.SKIPPED : MethodResult.failed(thrown);
    }

    /** Returns whether Jupiter gave up waiting for a thread, as {@code assertTimeoutPreemptively} does too. */
    static boolean leftItsThreadRunning(Throwable thrown) {
        Throwable cause = thrown.getCause();
        // The class is private to Jupiter.
        return cause != null && cause.getClass().getName().endsWith("$ExecutionTimeoutException");
    }

    /** Runs a method, and throws what {@code judge} makes of its result, or else what the method threw. */
    static void run(Invocation<?> method, Function<MethodResult, @Nullable Throwable> judge) throws Throwable {
        Throwable thrown = null;
        try {
            method.proceed();
        } catch (Throwable own) {
            thrown = own;
        }
        Throwable failure = judge.apply(read(thrown));
        if (failure != null || thrown != null) {
            throw failure != null ? failure : thrown;
        }
    }

    /** Throws a failure from a callback, unless there is none or Jupiter has it already. */
    @SuppressWarnings("ReferenceEquality") // Seamline adds its findings to the very throwable that Jupiter has.
    static void raise(@Nullable Throwable failure, @Nullable Throwable known) {
        if (failure != null && failure != known) {
            JupiterResults.<RuntimeException>throwUnchecked(failure);
        }
    }

    @SuppressWarnings("unchecked") // Jupiter takes any throwable, though its callbacks declare only Exception.
    private static <T extends Throwable> void throwUnchecked(Throwable failure) throws T {
        throw (T) failure;
    }

    /** Jupiter also honours the assumptions of JUnit 4, which need not be on the class path. */
    private static boolean isAbort(Throwable thrown) {
        for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
                return true;
            }
        }
        return thrown instanceof TestAbortedException;
    }
}
