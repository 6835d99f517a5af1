package io.github.seamline.internal.junit;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.MethodResult;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.lifecycle.TestInvocation;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.ThreadState;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.junit.Test;
import org.junit.internal.runners.statements.FailOnTimeout;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;
import org.junit.runners.model.TestTimedOutException;

/** Runs one JUnit 4 test, with its {@code @Before} and {@code @After} methods, in a scope. */
public final class TestStatement extends Statement {
    /** For each runner thread, ends the test that it prepared last, if that is still running on another thread. */
    private static final ThreadLocal<Runnable> ABANDON_LAST = new ThreadLocal<>();

    private final Description description;
    private final Thread runner = Thread.currentThread();
    private final ScopeOpener opener;
    private final ExpectedExceptionRules expectations;
    private final Statement base;

    /** The evaluation under way. A rule outside this one may evaluate it again, to retry or repeat the test. */
    private volatile @Nullable Attempt attempt;

    private static final class Attempt {
        final TestInvocation invocation;
        volatile boolean bodyBegun;
        volatile @Nullable Throwable thrownByBody;
        volatile @Nullable Runnable cutOffThread;

        Attempt(TestInvocation invocation) {
            this.invocation = invocation;
        }
    }

    private TestStatement(StatementChain chain, Description description) {
        this.description = description;
        this.opener =
                new ScopeOpener(ClassStatement.classOf(description), TestScope.enclosing(), RuleThreads.isParallel());
        this.expectations = new ExpectedExceptionRules(chain);
        chain.wrap(chain.innermost(), TestMethod::new);
        for (Statement statement : chain.statements()) {
            if (statement instanceof FailOnTimeout) {
                chain.wrap(statement, TimeLimited::new);
            }
        }
        this.base = expectations.applyTo(chain.outermost(), description);
    }

    /** Returns {@code base} itself if it has a scope already, as when both a class and its superclass have the rule. */
    public static Statement around(Statement base, Description description) {
        StatementChain chain = new StatementChain(base);
        if (chain.statements().stream().anyMatch(TestStatement.class::isInstance)) {
            return base;
        }
        abandonTimedOutTest();
        TestStatement statement = new TestStatement(chain, description);
        ABANDON_LAST.set(new Abandonment(statement));
        return statement;
    }

    /**
     * A {@code Timeout} rule outside this one runs the whole statement on another thread, and may give up on it. Nothing
     * says so, but the runner's thread going on to something else shows it.
     */
    static void abandonTimedOutTest() {
        Runnable abandon = ABANDON_LAST.get();
        if (abandon != null) {
            ABANDON_LAST.remove();
            abandon.run();
        }
    }

    @Override
    public void evaluate() throws Throwable {
        ClassSetUp setUp = ClassStatement.setUpFor(description);
        Attempt current = new Attempt(new TestInvocation(opener, setUp));
        if (Thread.currentThread() != runner) {
            Runnable cutOff = ThreadState.current().limitTime();
            current.cutOffThread = () -> {
                cutOff.run();
                setUp.waive();
            };
        }
        attempt = current;
        try {
            Throwable failure = RuleResults.judged(RuleResults.thrownBy(base), result -> judge(current, result));
            if (failure != null) {
                setUp.waive();
                throw failure;
            }
        } finally {
            attempt = null;
            expectations.finish();
            current.invocation.end();
        }
    }

    private @Nullable Throwable judge(Attempt current, MethodResult result) {
        if (!current.bodyBegun) {
            return current.invocation.judgeSetUp(result);
        }
        Throwable expected = result.isPassed() ? current.thrownByBody : null;
        Throwable failure = current.invocation.judgeTest(
                expected == null ? result : MethodResult.threwAsExpected(expected, expectsRefusal()), false);
        return failure != null ? failure : current.invocation.judgeTearDown(result, true);
    }

    private boolean expectsRefusal() {
        Test declared = description.getAnnotation(Test.class);
        return (declared != null && declared.expected() == SeamlineException.class) || expectations.expectRefusal();
    }

    /** Ends a statement's scope if it is still open on a thread that the runner no longer waits for. */
    private static final class Abandonment implements Runnable {
        /** Weak, or the runner's thread would keep the last test's instance. */
        private final WeakReference<TestStatement> statement;

        Abandonment(TestStatement statement) {
            this.statement = new WeakReference<>(statement);
        }

        @Override
        public void run() {
            TestStatement test = statement.get();
            Attempt stray = test == null ? null : test.attempt;
            Runnable cutOff = stray == null ? null : stray.cutOffThread;
            if (stray != null && cutOff != null) {
                cutOff.run();
                stray.invocation.end();
            }
        }
    }

    /** The test method alone. */
    private final class TestMethod extends Statement {
        private final Statement method;

        TestMethod(Statement method) {
            this.method = method;
        }

        @Override
        public void evaluate() throws Throwable {
            Attempt current = attempt;
            if (current == null) {
                // The time limit ran out before the thread for the body had started.
                return;
            }
            current.bodyBegun = true;
            Throwable thrown = RuleResults.thrownBy(method);
            current.thrownByBody = thrown;
            current.invocation.endBody(RuleResults.isSkip(thrown));
            RuleResults.raise(thrown);
        }
    }

    /** A statement that creates a thread for the one within it, and may give up on that. */
    private static final class TimeLimited extends Statement {
        private final Statement limit;

        TimeLimited(Statement limit) {
            this.limit = limit;
        }

        @Override
        public void evaluate() throws Throwable {
            ThreadState.current().beginMethod();
            Throwable thrown = RuleResults.thrownBy(limit);
            ThreadState.current().endMethod(thrown instanceof TestTimedOutException);
            RuleResults.raise(thrown);
        }
    }
}
