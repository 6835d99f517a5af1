package io.github.seamline.internal.testng;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.TestScope.Purpose;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.scope.Verdict;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** The scopes of one {@code <test>}. TestNG runs all methods of one invocation on one thread, which identifies it. */
public final class Run {
    private final ITestContext context;
    private final Thread starter = Thread.currentThread();

    /** The scope of the test that started this run, if one did. */
    private final @Nullable TestScope outer = TestScope.enclosing();

    private final Map<Thread, Invocation> invocations = new ConcurrentHashMap<>();
    private final ClassSetUps setUps;

    public Run(ITestContext context) {
        this.context = context;
        this.setUps = new ClassSetUps(context);
    }

    /** Called before the {@code @BeforeClass} methods of each instance. */
    public void beginClass(ITestClass testClass) {
        if (holds(testClass)) {
            end();
            setUps.begin(testClass);
        }
    }

    /** Called before a test or configuration method, even one that is skipped. */
    public void beginMethod(ITestResult result) {
        ITestNGMethod method = result.getMethod();
        Invocation invocation = invocations.get(Thread.currentThread());
        if (invocation == null || !invocation.includes(method)) {
            end();
            Purpose purpose = purposeOf(method);
            invocation = purpose == null || result.getStatus() == ITestResult.SKIP ? null : begin(purpose, result);
        }
        if (invocation != null) {
            invocation.enter(result);
            ThreadState.current().beginMethod();
        }
    }

    /** Called after a test or configuration method, before TestNG decides on a retry and reports the result. */
    public void endMethod(ITestResult result) {
        Invocation invocation = invocations.get(Thread.currentThread());
        if (invocation == null || !invocation.leave(result)) {
            return;
        }
        ThreadState.current().endMethod(Outcome.timedOut(result));
        ITestNGMethod method = result.getMethod();
        if (method.isTest()) {
            judgeTest(invocation, result);
        } else if (method.isBeforeMethodConfiguration()) {
            // While set-up succeeds, what goes wrong is held against the test that follows.
            if (result.getStatus() == ITestResult.FAILURE) {
                Outcome.apply(invocation.scope.verify(false), result);
            }
        } else if (method.isAfterMethodConfiguration()) {
            boolean last = invocation.endsWith(method);
            Outcome.apply(invocation.scope.verify(last && invocation.passed()), result);
            if (last) {
                end();
            }
        } else {
            if (method.isBeforeClassConfiguration()) {
                keepForTheClass(invocation.scope, result);
            }
            Outcome.apply(invocation.scope.verify(false), result);
            end();
        }
    }

    /** Called when a test's result is reported, before its {@code @AfterMethod}s. */
    public void endTest(ITestResult result) {
        Invocation invocation = invocations.get(Thread.currentThread());
        if (invocation != null) {
            invocation.upholdFailure(result);
        }
        ClassSetUp setUp = setUps.of(result);
        if (setUp != null && !result.isSuccess() && !result.wasRetried()) {
            setUp.waive();
        }
        if (invocation != null && !invocation.awaitTearDown(result)) {
            end();
        }
    }

    /** Called after the last test of each instance. */
    public void endClass(ITestClass testClass) {
        if (holds(testClass)) {
            end();
            setUps.end(testClass);
        }
    }

    /** Clears whatever an interrupted run has left. */
    public void finish() {
        for (Invocation invocation : invocations.values()) {
            invocation.scope.discard();
        }
        invocations.clear();
    }

    @SuppressWarnings("ReferenceEquality") // Two runs may have equal descriptions.
    private boolean holds(ITestClass testClass) {
        return testClass.getXmlTest() == context.getCurrentXmlTest();
    }

    private void keepForTheClass(TestScope scope, ITestResult setUp) {
        if (scope.hasOpenScopeInside()) {
            scope.fail(Failure.ofRefusal(new SeamlineException("The @BeforeClass method " + setUp.getName()
                    + " left a scope from open() unclosed, and that cannot span tests. Call the verbs without open(),"
                    + " and they apply to each test of the class.")));
        }
        setUps.keep(setUp, scope.members());
    }

    private void judgeTest(Invocation invocation, ITestResult result) {
        Verdict verdict = invocation.scope.verify(!Outcome.skipped(result));
        ClassSetUp setUp = setUps.of(result);
        if (setUp != null && result.isSuccess() && verdict.isClean()) {
            setUp.countPass(result.getMethod(), verdict);
        }
        Outcome.apply(verdict, result);
        if (!verdict.isClean()) {
            invocation.noteFailure(result);
        }
    }

    private Invocation begin(Purpose purpose, ITestResult result) {
        Object instance = result.getInstance();
        Class<?> testClass = instance == null ? result.getMethod().getRealClass() : instance.getClass();
        Invocation invocation = new Invocation(TestScope.open(purpose, testClass, outer, isParallel()));
        invocations.put(Thread.currentThread(), invocation);
        ClassSetUp setUp = setUps.of(result);
        if (setUp != null && purpose != Purpose.CLASS_TEAR_DOWN) {
            setUp.copyTo(invocation.scope);
        }
        return invocation;
    }

    private void end() {
        Invocation invocation = invocations.remove(Thread.currentThread());
        if (invocation != null) {
            invocation.scope.discard();
        }
    }

    /** Data providers, threadPoolSize and suites run in parallel whatever the mode says, always on TestNG's pools. */
    private boolean isParallel() {
        Thread thread = Thread.currentThread();
        return thread != starter
                || thread.getName().startsWith("TestNG-")
                || context.getCurrentXmlTest().getParallel().isParallel();
    }

    private static @Nullable Purpose purposeOf(ITestNGMethod method) {
        if (method.isTest() || method.isBeforeMethodConfiguration() || method.isAfterMethodConfiguration()) {
            return Purpose.INVOCATION;
        }
        if (method.isBeforeClassConfiguration()) {
            return Purpose.CLASS_SET_UP;
        }
        return method.isAfterClassConfiguration() ? Purpose.CLASS_TEAR_DOWN : null;
    }
}
