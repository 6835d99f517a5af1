package io.github.seamline.internal.testng;

import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.ThreadState;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.testng.IInvokedMethod;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** The scopes of one {@code <test>}. TestNG runs all methods of one invocation on one thread, which identifies it. */
final class ContextRun {
    private static final Map<ITestContext, ContextRun> UNDER_WAY = new ConcurrentHashMap<>();

    private final ITestContext context;
    private final boolean parallelMode;
    private final Thread starter = Thread.currentThread();

    /** The scope of the test that started this run, if one did. */
    private final @Nullable TestScope outer = TestScope.enclosing();

    private final Map<Thread, ScopedMethods> open = new ConcurrentHashMap<>();

    /** The method that each thread has entered with a scope open. */
    private final Map<Thread, ITestResult> running = new ConcurrentHashMap<>();

    /** The test that each thread is about to run a configuration method for, where TestNG has said so. */
    private final Map<Thread, ITestNGMethod> configuredTests = new ConcurrentHashMap<>();

    private final InstanceSetUps setUps = new InstanceSetUps();

    private ContextRun(ITestContext context) {
        this.context = context;
        this.parallelMode = TestNgVersions.isParallel(context.getCurrentXmlTest());
    }

    /** Returns null if another listener has begun the run already. */
    static @Nullable ContextRun begin(ITestContext context) {
        ContextRun run = new ContextRun(context);
        if (UNDER_WAY.putIfAbsent(context, run) != null) {
            return null;
        }
        if (TestNgVersions.isAtLeast7()) {
            TestNg7Listener.addTo(context);
        }
        return run;
    }

    static Collection<ContextRun> underWay() {
        return UNDER_WAY.values();
    }

    /** Called before the {@code @BeforeClass} methods of each instance, of this run or another. */
    void beginClass(ITestClass testClass) {
        if (holds(testClass)) {
            endScope();
            setUps.beginInstanceOf(testClass.getRealClass());
        }
    }

    /** Called before a configuration method of this run or another, with the test that it is for. */
    void noteTestOf(ITestResult configuration, @Nullable ITestNGMethod test) {
        if (test != null && context.equals(configuration.getTestContext())) {
            configuredTests.put(Thread.currentThread(), test);
        }
    }

    /** Called before a test or configuration method, even one that is skipped. */
    void beginMethod(IInvokedMethod invoked, ITestResult result) {
        Thread thread = Thread.currentThread();
        ITestNGMethod configuredTest = configuredTests.remove(thread);
        ScopedMethods methods = open.get(thread);
        if (methods == null || !methods.includes(result.getMethod())) {
            endScope();
            methods = result.getStatus() == ITestResult.SKIP
                    ? null
                    : openScope(result.getMethod(), instanceOf(invoked, result, configuredTest));
        }
        if (methods != null) {
            open.put(thread, methods);
            running.put(thread, result);
            methods.enter(result);
            ThreadState.current().beginMethod();
        }
    }

    /** Called after a test or configuration method, before TestNG decides on a retry and reports the result. */
    void endMethod(ITestResult result) {
        ScopedMethods methods = open.get(Thread.currentThread());
        if (methods == null || running.remove(Thread.currentThread()) != result) {
            return;
        }
        ThreadState.current().endMethod(TestNgResults.timedOut(result));
        try {
            methods.leave(result);
        } finally {
            if (methods.isOver()) {
                endScope();
            }
        }
    }

    /** Called when a test's result is reported, before its {@code @AfterMethod}s. */
    void endTest(ITestResult result, ITestListener listener) {
        ScopedMethods methods = open.get(Thread.currentThread());
        boolean retried =
                methods instanceof InvocationMethods && ((InvocationMethods) methods).report(result, listener);
        InstanceSetUp setUp = setUps.of(result.getInstance());
        if (setUp != null && !result.isSuccess() && !retried) {
            setUp.injections.waive();
        }
        if (methods != null && methods.isOver()) {
            endScope();
        }
    }

    /** Called after the last test of each instance, of this run or another. */
    void endClass(ITestClass testClass) {
        if (holds(testClass)) {
            endScope();
            setUps.endInstanceOf(testClass.getRealClass());
        }
    }

    /** Clears whatever an interrupted run has left. */
    void finish() {
        UNDER_WAY.remove(context);
        for (ScopedMethods methods : open.values()) {
            methods.end();
        }
        open.clear();
        setUps.endAll();
    }

    @SuppressWarnings("ReferenceEquality") // Two runs may have equal descriptions.
    private boolean holds(ITestClass testClass) {
        return testClass.getXmlTest() == context.getCurrentXmlTest();
    }

    private @Nullable ScopedMethods openScope(ITestNGMethod method, @Nullable Object instance) {
        Class<?> testClass = instance == null ? method.getRealClass() : instance.getClass();
        ScopeOpener opener = new ScopeOpener(testClass, outer, isParallel());
        if (method.isTest() || method.isBeforeMethodConfiguration() || method.isAfterMethodConfiguration()) {
            return new InvocationMethods(opener, setUps.of(instance));
        }
        return instance != null && (method.isBeforeClassConfiguration() || method.isAfterClassConfiguration())
                ? new ClassConfiguration(opener, method, instance, setUps)
                : null;
    }

    private void endScope() {
        ScopedMethods methods = open.remove(Thread.currentThread());
        if (methods != null) {
            methods.end();
        }
    }

    /** Data providers, threadPoolSize and suites run in parallel whatever the mode says, always on TestNG's pools. */
    private boolean isParallel() {
        Thread thread = Thread.currentThread();
        return parallelMode || thread != starter || thread.getName().startsWith("TestNG-");
    }

    private static @Nullable Object instanceOf(
            IInvokedMethod invoked, ITestResult result, @Nullable ITestNGMethod configuredTest) {
        ITestNGMethod method = result.getMethod();
        if (method.isTest()) {
            return result.getInstance();
        }
        if (configuredTest != null && (method.isBeforeMethodConfiguration() || method.isAfterMethodConfiguration())) {
            return configuredTest.getInstance();
        }
        Object target = TestNgVersions.targetOf(invoked);
        return target != null ? target : result.getInstance();
    }
}
