package io.github.seamline.internal.junit;

import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.MethodResult;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.lifecycle.TestInvocation;
import io.github.seamline.internal.scope.ThreadState;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/** One Jupiter test, repetition, row or test factory, from before its {@code @BeforeEach} methods to its end. */
final class JupiterTest {
    private final ClassSetUp setUp;
    private final TestInvocation invocation;
    private boolean bodyBegun;
    private boolean bodyThrew;

    /** What a body that threw fails with, if Seamline found a fault of its own. No other extension may excuse that. */
    private @Nullable Throwable upheld;

    /** Whether one of a factory's tests did not pass, and so may have stopped short of the factory's injections. */
    private volatile boolean generatedStoppedShort;

    JupiterTest(ScopeOpener opener, ClassSetUp setUp, Method method) {
        this.setUp = setUp;
        this.invocation = new TestInvocation(opener, setUp);
        setUp.noteBegun(method);
    }

    void beginBody() {
        bodyBegun = true;
        ThreadState.current().beginMethod();
    }

    /** Runs one of a factory's dynamic tests, in a scope of its own within the factory's. */
    void runGenerated(Invocation<?> body) throws Throwable {
        TestInvocation generated = invocation.beginGenerated();
        try {
            JupiterResults.run(body, result -> generated.judgeTest(result, false));
        } finally {
            if (!generated.hasPassed()) {
                generatedStoppedShort = true;
                setUp.waive();
            }
            generated.end();
        }
    }

    /** Judges a body that has thrown, while what it threw can still be replaced. Returns what to throw instead. */
    Throwable failBody(Throwable thrown) {
        bodyThrew = true;
        invocation.resume();
        ThreadState.current().endMethod(JupiterResults.leftItsThreadRunning(thrown));
        Throwable failure = invocation.judgeTest(JupiterResults.read(thrown), false);
        upheld = invocation.foundFault()
                        || MethodResult.threwAsExpected(thrown, false).isFailed()
                ? failure
                : null;
        return failure == null ? thrown : failure;
    }

    /** Judges a body that has returned, or whose exception another extension has dealt with. */
    void endBody(@Nullable Throwable thrown) {
        invocation.resume();
        ThreadState.current().endMethod(false);
        if (bodyThrew) {
            // An extension that expects exceptions may have swallowed Seamline's failure, or made a skip of it.
            JupiterResults.raise(JupiterResults.read(thrown).isFailed() ? null : upheld, thrown);
        } else if (bodyBegun) {
            if (generatedStoppedShort) {
                invocation.endBody(true);
            }
            JupiterResults.raise(invocation.judgeTest(JupiterResults.read(thrown), false), thrown);
        }
    }

    /** Called after the {@code @AfterEach} methods, with the first thing that the test or any of its methods threw. */
    void end(@Nullable Throwable thrown) {
        MethodResult result = JupiterResults.read(thrown);
        if (!result.isPassed()) {
            setUp.waive();
        }
        try {
            JupiterResults.raise(
                    bodyBegun ? invocation.judgeTearDown(result, true) : invocation.judgeSetUp(result), thrown);
        } finally {
            invocation.end();
        }
    }
}
